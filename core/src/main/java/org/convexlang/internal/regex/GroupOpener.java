package org.convexlang.internal.regex;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads what opens a group: the parenthesis, and any name or inline flags. */
final class GroupOpener {
  private final Cursor cursor;
  private final Set<String> names = new HashSet<>();

  GroupOpener(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Reads from the parenthesis at the cursor. False if it held flags alone, and is closed. */
  boolean open() {
    int start = cursor.offset();
    cursor.take();
    if (!cursor.takeIf('?')) {
      return true;
    }
    switch (cursor.peekRaw(0)) {
      case '=' -> throw cursor.unsupported(start, "lookahead (?=..)");
      case '!' -> throw cursor.unsupported(start, "negative lookahead (?!..)");
      case '>' -> throw cursor.unsupported(start, "an atomic group (?>..)");
      case '#' -> {
        if (!cursor.has(Pattern.COMMENTS)) {
          throw cursor.unsupported(start, "a comment group (?#..)");
        }
      }
      case '(' -> throw cursor.unsupported(start, "a conditional (?(..)..)");
      default -> {}
    }
    if (cursor.takeRawIf('<')) {
      name(start);
      return true;
    }
    flags();
    if (cursor.peek() != ':' && cursor.peek() != ')') {
      throw cursor.peek() == Cursor.END
          ? cursor.refuse(start, "unclosed group")
          : cursor.refuse(cursor.offset(), "unknown inline flag or group type");
    }
    return cursor.take() == ':';
  }

  private void name(int start) {
    if (cursor.peek() == '=') {
      throw cursor.unsupported(start, "lookbehind (?<=..)");
    }
    if (cursor.peek() == '!') {
      throw cursor.unsupported(start, "negative lookbehind (?<!..)");
    }
    StringBuilder name = new StringBuilder();
    while (Cursor.isLetter(cursor.peek()) || (!name.isEmpty() && Cursor.isDigit(cursor.peek()))) {
      name.appendCodePoint(cursor.take());
    }
    if (name.isEmpty() || !cursor.takeIf('>')) {
      throw cursor.refuse(
          cursor.offset(), "a group name is an ASCII letter, then letters or digits, then >");
    }
    if (!names.add(name.toString())) {
      throw cursor.refuse(start, "the group name <" + name + "> is used twice");
    }
  }

  /** Each flag acts at once: blanks may follow the x of {@code (?x i)}. */
  private void flags() {
    while (flag(cursor.peek()) != 0) {
      if (cursor.peek() == 'c') {
        throw cursor.unsupported(cursor.offset(), "canonical equivalence (?c)");
      }
      cursor.setFlags(cursor.flags() | flag(cursor.take()));
    }
    if (cursor.takeIf('-')) {
      while (flag(cursor.peek()) != 0) {
        cursor.setFlags(cursor.flags() & ~flag(cursor.take()));
      }
    }
  }

  private static int flag(int letter) {
    return switch (letter) {
      case 'i' -> Pattern.CASE_INSENSITIVE;
      case 's' -> Pattern.DOTALL;
      case 'm' -> Pattern.MULTILINE;
      case 'd' -> Pattern.UNIX_LINES;
      case 'x' -> Pattern.COMMENTS;
      case 'u' -> Pattern.UNICODE_CASE;
      case 'U' -> Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE;
      case 'c' -> Pattern.CANON_EQ;
      default -> 0;
    };
  }
}
