package org.convexlang.internal.regex;

/** The anchors and word boundaries. The UNIX forms know LF alone as a line end. */
enum Assertion {
  START,
  LINE_START,
  UNIX_LINE_START,
  END,
  LAST_LINE_END,
  UNIX_LAST_LINE_END,
  LINE_END,
  UNIX_LINE_END,
  WORD_BOUNDARY,
  UNICODE_WORD_BOUNDARY,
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

  /** Whether this holds at the start of every word. */
  boolean holdsAtEveryStart() {
    return this == START || this == NOT_INSIDE_CRLF;
  }

  /** Whether this holds at the end of every word. */
  boolean holdsAtEveryEnd() {
    return switch (this) {
      case END, LAST_LINE_END, UNIX_LAST_LINE_END, LINE_END, UNIX_LINE_END, NOT_INSIDE_CRLF -> true;
      default -> false;
    };
  }
}
