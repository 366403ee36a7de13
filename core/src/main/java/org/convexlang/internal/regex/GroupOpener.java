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

  /** What a parenthesis turns out to open. */
  enum Opening {
    /** Flags alone, whose parenthesis is closed already. */
    FLAGS,
    GROUP,
    AHEAD,
    NOT_AHEAD,
    BEHIND,
    NOT_BEHIND
  }

  /** Reads from the parenthesis at the cursor. */
  Opening open() {
    int start = cursor.offset();
    cursor.take();
    if (!cursor.takeIf('?')) {
      return Opening.GROUP;
    }
    switch (cursor.peekRaw(0)) {
      case '=', '!' -> {
        return cursor.takeRaw() == '=' ? Opening.AHEAD : Opening.NOT_AHEAD;
      }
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
      if (cursor.peek() == '=' || cursor.peek() == '!') {
        return cursor.take() == '=' ? Opening.BEHIND : Opening.NOT_BEHIND;
      }
      name(start);
      return Opening.GROUP;
    }
    flags();
    if (cursor.peek() != ':' && cursor.peek() != ')') {
      throw cursor.peek() == Cursor.END
          ? cursor.refuse(start, "unclosed group")
          : cursor.refuse(cursor.offset(), "unknown inline flag or group type");
    }
    return cursor.take() == ':' ? Opening.GROUP : Opening.FLAGS;
  }

  private void name(int start) {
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
