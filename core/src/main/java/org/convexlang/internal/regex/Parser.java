package org.convexlang.internal.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.convexlang.SymbolSet;
import org.convexlang.internal.regex.GroupOpener.Opening;

/** Parses one pattern by recursive descent. Only nesting recurses, and the cursor bounds that. */
final class Parser {
  private final Cursor cursor;
  private final EscapeParser escapes;
  private final ClassParser classes;
  private final GroupOpener groups;
  private final Set<SymbolSet> atoms;
  private final ExpandedSize size;

  /** Adds what each atom matches to {@code atoms}, and what it costs to {@code size}. */
  Parser(Cursor cursor, Set<SymbolSet> atoms, ExpandedSize size) {
    this.cursor = cursor;
    this.escapes = new EscapeParser(cursor);
    this.classes = new ClassParser(cursor, escapes);
    this.groups = new GroupOpener(cursor);
    this.atoms = atoms;
    this.size = size;
  }

  Node parse() {
    Node tree = choice();
    if (cursor.peek() != Cursor.END) {
      throw cursor.refuse(cursor.offset(), "unmatched closing parenthesis");
    }
    return tree;
  }

  private Node choice() {
    List<Node> branches = new ArrayList<>();
    do {
      branches.add(sequence());
    } while (cursor.takeIf('|'));
    return branches.size() == 1 ? branches.get(0) : new Node.Choice(branches);
  }

  private Node sequence() {
    List<Node> items = new ArrayList<>();
    while (cursor.peek() != Cursor.END && cursor.peek() != '|' && cursor.peek() != ')') {
      long sizeBefore = size.total();
      if (cursor.peek() == '(') {
        group(items);
      } else if (atLiteral()) {
        literals(items);
      } else {
        size.addOne();
        items.add(quantified(atom(), false, sizeBefore));
      }
    }
    if (items.isEmpty()) {
      size.addOne();
    }
    return items.size() == 1 ? items.get(0) : new Node.Sequence(items);
  }

  private void group(List<Node> items) {
    int start = cursor.offset();
    int outerFlags = cursor.flags();
    long sizeBefore = size.total();
    Opening opening = groups.open();
    if (opening == Opening.FLAGS) {
      return;
    }
    cursor.descend(start);
    Node body = choice();
    cursor.ascend();
    if (!cursor.takeIf(')')) {
      throw cursor.refuse(start, "unclosed group");
    }
    cursor.setFlags(outerFlags);
    Node group =
        opening == Opening.GROUP
            ? quantified(body, true, sizeBefore)
            : quantified(look(body, opening, start), false, sizeBefore);
    if (group instanceof Node.Sequence sequence) {
      items.addAll(sequence.items());
    } else {
      items.add(group);
    }
  }

  private Node look(Node body, Opening opening, int start) {
    boolean ahead = opening == Opening.AHEAD || opening == Opening.NOT_AHEAD;
    if (!ahead && !Lookbehind.isExact(body)) {
      throw cursor.unsupported(start, "a lookbehind with no longest match");
    }
    return new Node.Look(
        body, ahead, opening == Opening.NOT_AHEAD || opening == Opening.NOT_BEHIND);
  }

  private boolean atLiteral() {
    return switch (cursor.peek()) {
      case Cursor.END, '|', '(', ')', '[', '.', '^', '$', '?', '*', '+', '{' -> false;
      case '\\' -> !escapes.atSet() && "AzZRbBGXk123456789".indexOf(cursor.peekRaw(1)) < 0;
      default -> true;
    };
  }

  /** Reads a run of literals. A quantifier takes the last one out of the run. */
  private void literals(List<Node> items) {
    List<Integer> run = new ArrayList<>();
    while (atLiteral()) {
      run.add(cursor.peek() == '\\' ? escapes.codePoint() : cursor.take());
    }
    int plain = atQuantifier() ? run.size() - 1 : run.size();
    for (int i = 0; i < run.size(); i++) {
      CharacterSets.Place place =
          i < plain && plain > 1 ? CharacterSets.Place.IN_RUN : CharacterSets.Place.ALONE;
      Node letter = letter(CharacterSets.literal(run.get(i), place, cursor.flags()));
      long sizeBefore = size.total();
      size.addOne();
      items.add(i < plain ? letter : quantified(letter, false, sizeBefore));
    }
  }

  private Node atom() {
    int start = cursor.offset();
    return switch (cursor.peek()) {
      case '[' -> letter(classes.bracketed());
      case '\\' -> escapes.atSet() ? letter(escapes.set()) : specialEscape();
      case '{' -> Node.EMPTY; // Java repeats the empty word here: a{2}{3} is a{2}.
      default -> metacharacter(start, cursor.take());
    };
  }

  private Node metacharacter(int start, int c) {
    boolean multiline = cursor.has(Pattern.MULTILINE);
    boolean unix = cursor.has(Pattern.UNIX_LINES);
    return switch (c) {
      case '.' -> letter(CharacterSets.dot(cursor.flags()));
      case '^' -> new Node.Anchor(Assertion.caret(multiline, unix));
      case '$' -> new Node.Anchor(Assertion.dollar(multiline, unix));
      default -> throw cursor.refuse(start, "nothing to repeat before " + Character.toString(c));
    };
  }

  private Node specialEscape() {
    int start = cursor.offset();
    cursor.takeRaw();
    int c = cursor.takeRaw();
    return switch (c) {
      case 'A', 'G' -> new Node.Anchor(Assertion.START);
      case 'z' -> new Node.Anchor(Assertion.END);
      case 'Z' -> new Node.Anchor(Assertion.dollar(false, cursor.has(Pattern.UNIX_LINES)));
      case 'R' -> {
        atoms.add(CharacterSets.VERTICAL_SPACE);
        yield new Node.LineBreak(start, false);
      }
      case 'b' -> {
        if (cursor.peek() == '{' && cursor.peekRaw(1) == 'g') {
          throw cursor.unsupported(start, "a grapheme boundary \\b{g}");
        }
        yield wordBoundary();
      }
      case 'B' -> new Node.Look(wordBoundary(), true, true);
      case 'X' -> throw cursor.unsupported(start, "a grapheme cluster \\X");
      default -> throw cursor.unsupported(start, "a back-reference \\" + Character.toString(c));
    };
  }

  private Node wordBoundary() {
    boolean unicode = cursor.has(Pattern.UNICODE_CHARACTER_CLASS);
    return new Node.Anchor(unicode ? Assertion.UNICODE_WORD_BOUNDARY : Assertion.WORD_BOUNDARY);
  }

  private Node letter(SymbolSet symbols) {
    atoms.add(symbols);
    return new Node.Letter(symbols);
  }

  private boolean atQuantifier() {
    return "?*+{".indexOf(cursor.peek()) >= 0;
  }

  /** Applies the quantifier at the cursor, if any, to a body that began at the given size. */
  private Node quantified(Node body, boolean grouped, long sizeBefore) {
    if (!atQuantifier()) {
      return body;
    }
    int start = cursor.offset();
    Node.Repeat repeat =
        switch (cursor.take()) {
          case '?' -> new Node.Repeat(body, 0, 1);
          case '*' -> new Node.Repeat(body, 0, Node.Repeat.UNBOUNDED);
          case '+' -> new Node.Repeat(body, 1, Node.Repeat.UNBOUNDED);
          default -> counted(body, start);
        };
    if (cursor.peek() == '+') {
      throw cursor.unsupported(start, "a possessive quantifier");
    }
    cursor.takeIf('?');
    if (!size.repeatSince(sizeBefore, repeat.copies())) {
      throw cursor.refuse(
          start, "counted repeats expand to more than " + ExpandedSize.MAX_GROWTH + " atoms");
    }
    return RepeatedLineBreaks.resolve(repeat, grouped, cursor);
  }

  private Node.Repeat counted(Node body, int start) {
    if (!Cursor.isDigit(cursor.peekRaw(0))) {
      throw cursor.refuse(start, "a literal { must be escaped; a repeat is {n}, {n,} or {n,m}");
    }
    int min = count(start);
    int max = min;
    if (cursor.takeIf(',')) {
      max = Cursor.isDigit(cursor.peek()) ? count(start) : Node.Repeat.UNBOUNDED;
    }
    if (!cursor.takeIf('}')) {
      throw cursor.refuse(start, "unclosed counted repeat");
    }
    if (max < min) {
      throw cursor.refuse(start, "the repeat's maximum is below its minimum");
    }
    return new Node.Repeat(body, min, max);
  }

  private int count(int start) {
    long value = 0;
    while (Cursor.isDigit(cursor.peek())) {
      value = value * 10 + cursor.take() - '0';
      if (value > Integer.MAX_VALUE) {
        throw cursor.refuse(start, "the repeat count is too large");
      }
    }
    return (int) value;
  }
}
