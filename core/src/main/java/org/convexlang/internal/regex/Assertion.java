package org.convexlang.internal.regex;

import org.convexlang.internal.regex.Context.After;
import org.convexlang.internal.regex.Context.Before;

/** A zero-width condition on a position in the word. The UNIX forms know LF alone as a line end. */
enum Assertion {
  START,
  LINE_START,
  UNIX_LINE_START,
  END,
  LAST_LINE_END,
  UNIX_LAST_LINE_END,
  LINE_END,
  UNIX_LINE_END,
  /** Has no syntax of its own: it keeps an atomic {@code \R} from splitting CR LF. */
  NOT_INSIDE_CRLF;

  static Assertion caret(boolean multiline, boolean unix) {
    if (!multiline) {
      return START;
    }
    return unix ? UNIX_LINE_START : LINE_START;
  }

  static Assertion dollar(boolean multiline, boolean unix) {
    if (multiline) {
      return unix ? UNIX_LINE_END : LINE_END;
    }
    return unix ? UNIX_LAST_LINE_END : LAST_LINE_END;
  }

  boolean holds(Before before, After after) {
    boolean first = before == Before.NOTHING;
    boolean last = after == After.NOTHING;
    boolean insideCrLf = before == Before.CR && after.startsWithLineFeed();
    return switch (this) {
      case START -> first;
      // In Java no line starts at the end of the input, not even of an empty one.
      case LINE_START -> !last && before != Before.OTHER && !insideCrLf;
      case UNIX_LINE_START -> !last && (first || before == Before.LF);
      case END -> last;
      case LAST_LINE_END ->
          (last || after == After.FINAL_LF || after == After.FINAL_TERMINATOR) && !insideCrLf;
      case UNIX_LAST_LINE_END -> last || after == After.FINAL_LF;
      case LINE_END -> after != After.OTHER && !insideCrLf;
      case UNIX_LINE_END -> last || after.startsWithLineFeed();
      case NOT_INSIDE_CRLF -> !insideCrLf;
    };
  }

  /** Whether this holds at the start of every word. */
  boolean holdsAtEveryStart() {
    for (After after : After.values()) {
      if (!holds(Before.NOTHING, after)) {
        return false;
      }
    }
    return true;
  }

  /** Whether this holds at the end of every word. */
  boolean holdsAtEveryEnd() {
    for (Before before : Before.values()) {
      if (!holds(before, After.NOTHING)) {
        return false;
      }
    }
    return true;
  }
}
