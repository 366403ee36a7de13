package org.convexlang.internal.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.convexlang.RegexException;
import org.convexlang.SymbolSet;

/** Parses the syntax of textbooks and JFLAP by recursive descent. Blanks mean nothing. */
final class TextbookParser {
  private static final int END = -1;
  private static final String UNION = "+|∪";
  private static final String STAR = "*∗";

  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String POWER = STAR + "⁺^" + RAISED_DIGITS;
  private static final String DOT = "·∘⋅";

  private final String pattern;
  private final int patternIndex;
  private final int[] text;
  private final Set<SymbolSet> atoms;
  private final ExpandedSize size;
  private int at;
  private int depth;

  TextbookParser(String pattern, int patternIndex, Set<SymbolSet> atoms, ExpandedSize size) {
    this.pattern = pattern;
    this.patternIndex = patternIndex;
    this.text = pattern.codePoints().toArray();
    this.atoms = atoms;
    this.size = size;
  }

  Node parse() {
    Node tree = union();
    if (peek() != END) {
      throw refuse(at, "unmatched closing parenthesis");
    }
    return tree;
  }

  private Node union() {
    List<Node> branches = new ArrayList<>();
    do {
      branches.add(concatenation());
    } while (takeAny(UNION));
    return branches.size() == 1 ? branches.get(0) : new Node.Choice(branches);
  }

  private Node concatenation() {
    List<Node> items = new ArrayList<>();
    do {
      items.add(powers());
    } while (takeAny(DOT) || !atEndOfBranch());
    return items.size() == 1 ? items.get(0) : new Node.Sequence(items);
  }

  private boolean atEndOfBranch() {
    return peek() == END || peek() == ')' || UNION.indexOf(peek()) >= 0;
  }

  private Node powers() {
    long sizeBefore = size.total();
    int outerDepth = depth;
    Node node = atom();
    while (POWER.indexOf(peek()) >= 0) {
      int start = at;
      descend(start);
      Node.Repeat repeat = power(node);
      if (!size.repeatSince(sizeBefore, repeat.copies())) {
        throw refuse(start, "powers expand to more than " + ExpandedSize.MAX_GROWTH + " atoms");
      }
      node = repeat;
    }
    depth = outerDepth;
    return node;
  }

  private Node.Repeat power(Node body) {
    int start = at;
    long raised = 0;
    for (; at < text.length && RAISED_DIGITS.indexOf(text[at]) >= 0; at++) {
      raised = Math.min(10 * raised + RAISED_DIGITS.indexOf(text[at]), Integer.MAX_VALUE - 1);
    }
    if (at > start) {
      return new Node.Repeat(body, (int) raised, (int) raised);
    }
    boolean braced = takeAny("^") && takeAny("{");
    Node.Repeat repeat;
    if (takeAny(STAR)) {
      repeat = new Node.Repeat(body, 0, Node.Repeat.UNBOUNDED);
    } else if (takeAny("+⁺")) {
      repeat = new Node.Repeat(body, 1, Node.Repeat.UNBOUNDED);
    } else {
      int first = at;
      while (at < text.length && Cursor.isDigit(text[at])) {
        at++;
      }
      // Is a^21 a power of 21, or aa and the letter 1?
      if (at == first || at - first > (braced ? 9 : 1)) {
        throw refuse(start, "a power is ^*, ^+, ^ and one digit, or ^{n}");
      }
      int count = Integer.parseInt(new String(text, first, at - first));
      repeat = new Node.Repeat(body, count, count);
    }
    if (braced && !takeAny("}")) {
      throw refuse(start, "unclosed power");
    }
    return repeat;
  }

  private Node atom() {
    if (atEndOfBranch() || (POWER + DOT).indexOf(peek()) >= 0) {
      throw refuse(at, "expected a letter, ε, ∅ or a parenthesis (+ is union in this syntax)");
    }
    int start = at;
    int c = text[at++];
    size.addOne();
    if (c == '(') {
      descend(start);
      Node body = union();
      depth--;
      if (!takeAny(")")) {
        throw refuse(start, "unclosed group");
      }
      return body;
    }
    if ("εϵλΛ!".indexOf(c) >= 0) {
      return Node.EMPTY;
    }
    if (c == '∅' || c == 'Ø') {
      return new Node.Letter(SymbolSet.empty());
    }
    if (c == '\\') {
      if (at == text.length) {
        throw refuse(start, "the pattern ends in a backslash");
      }
      c = text[at++];
    } else if ("?.[]{},Σ".indexOf(c) >= 0 || (c == 'U' && start > 0 && text[start - 1] == ' ')) {
      throw refuse(
          start,
          Character.toString(c) + " is not textbook syntax; put \\ before it for the letter");
    }
    SymbolSet letter = SymbolSet.range(c, c);
    atoms.add(letter);
    return new Node.Letter(letter);
  }

  private void descend(int start) {
    if (++depth > Cursor.MAX_DEPTH) {
      throw refuse(start, "groups and powers nest more than " + Cursor.MAX_DEPTH + " deep");
    }
  }

  private int peek() {
    while (at < text.length && Character.isWhitespace(text[at])) {
      at++;
    }
    return at < text.length ? text[at] : END;
  }

  private boolean takeAny(String signs) {
    boolean found = signs.indexOf(peek()) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private RegexException refuse(int offset, String reason) {
    return new RegexException(reason, pattern, offset + 1, patternIndex);
  }
}
