package org.convexlang.internal.regex;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.SymbolSet;

/** Reads a bracketed character class. Union binds tightest, then {@code &&}, then {@code ^}. */
final class ClassParser {
  private final Cursor cursor;
  private final EscapeParser escapes;

  ClassParser(Cursor cursor, EscapeParser escapes) {
    this.cursor = cursor;
    this.escapes = escapes;
  }

  /** Reads from the opening bracket at the cursor to its partner. */
  SymbolSet bracketed() {
    int start = cursor.offset();
    cursor.takeRaw();
    boolean negated = cursor.takeRawIf('^');
    SymbolSet symbols = contents(start);
    cursor.take();
    return negated ? CharacterSets.complement(symbols) : symbols;
  }

  /** Reads up to the closing bracket. One that comes before any member is itself a member. */
  private SymbolSet contents(int start) {
    cursor.descend(start);
    List<SymbolSet> members = new ArrayList<>();
    while (cursor.peek() != ']' || members.isEmpty()) {
      if (atIntersection()) {
        SymbolSet right = rightOperand(start);
        SymbolSet both = members.isEmpty() ? right : SymbolSet.union(members).intersection(right);
        members.clear();
        members.add(both);
      } else {
        members.add(cursor.peek() == '[' ? bracketed() : member(start));
      }
    }
    cursor.ascend();
    return SymbolSet.union(members);
  }

  private boolean atIntersection() {
    if (cursor.peek() != '&') {
      return false;
    }
    int ampersand = cursor.offset();
    cursor.takeRaw();
    boolean doubled = cursor.peek() == '&';
    if (!doubled && cursor.offset() > ampersand + 1) {
      // Java loses such an ampersand, and may then take the closing bracket for a member.
      throw cursor.unsupported(ampersand, "under (?x), an unescaped & before a blank in a class");
    }
    cursor.rewind(ampersand);
    return doubled;
  }

  /**
   * Reads {@code &&} and its operand: nested classes and then, as in Java, from the first plain
   * member on all the rest of the class, further intersections included.
   */
  private SymbolSet rightOperand(int start) {
    int operator = cursor.offset();
    cursor.take();
    cursor.take();
    List<SymbolSet> parts = new ArrayList<>();
    while (cursor.peek() != ']' && cursor.peek() != '&') {
      parts.add(cursor.peek() == '[' ? bracketed() : contents(start));
    }
    // What Java makes of these two is an accident of how it stores a class.
    if (cursor.peek() == '&' && !atIntersection()) {
      throw cursor.unsupported(cursor.offset(), "an unescaped & after an intersection");
    }
    if (parts.isEmpty()) {
      throw cursor.unsupported(operator, "an intersection && with no right side");
    }
    return SymbolSet.union(parts);
  }

  private SymbolSet member(int start) {
    int memberStart = cursor.offset();
    if (cursor.peek() == '\\' && escapes.atSet() && !atVerticalTabRange()) {
      return escapes.set();
    }
    int first = codePoint(start);
    if (cursor.peek() != '-' || cursor.peekRaw(1) == '[' || cursor.peekRaw(1) == ']') {
      return CharacterSets.literal(first, CharacterSets.Place.IN_CLASS, cursor.flags());
    }
    cursor.take();
    if (cursor.peek() == '\\' && escapes.atSet() && cursor.peekRaw(1) != 'v') {
      throw cursor.refuse(memberStart, "a range cannot end in a class");
    }
    int last = codePoint(start);
    if (last < first) {
      throw cursor.refuse(memberStart, "the range ends before it starts");
    }
    return CharacterSets.range(first, last, cursor.flags());
  }

  /** Before a hyphen, {@code \v} keeps its old meaning of U+000B. */
  private boolean atVerticalTabRange() {
    return cursor.peekRaw(1) == 'v' && cursor.peekRaw(2) == '-';
  }

  private int codePoint(int start) {
    return switch (cursor.peek()) {
      case Cursor.END -> throw cursor.refuse(start, "unclosed character class");
      case '\\' -> escapes.codePoint();
      default -> cursor.take();
    };
  }
}
