package org.convexlang.internal.regex;

import java.util.List;
import java.util.regex.Pattern;
import org.convexlang.RegexException;

/** Finds the pattern and the flags in {@code /pattern/flags}. */
final class Slashes {
  private Slashes() {}

  /** Returns a cursor over the text between the slashes, with the flags in force. */
  static Cursor open(String pattern, int index) {
    int last = pattern.lastIndexOf('/');
    if (!pattern.startsWith("/") || last == 0) {
      throw new RegexException("expected /pattern/flags", pattern, 1, index);
    }
    int flags = 0;
    for (int at = last + 1; at < pattern.length(); at++) {
      flags |=
          switch (pattern.charAt(at)) {
            case 'i' -> Pattern.CASE_INSENSITIVE;
            case 'm' -> Pattern.MULTILINE;
            case 's' -> Pattern.DOTALL;
            case 'x' -> Pattern.COMMENTS;
            case 'u' -> Pattern.UNICODE_CASE;
            // These say how to search or what to report, and change no whole match.
            case 'g', 'y', 'd', 'A', 'U' -> 0;
            default ->
                throw new RegexException(
                    "the flag " + Character.toString(pattern.codePointAt(at)) + " is not supported",
                    pattern,
                    pattern.codePointCount(0, at) + 1,
                    index);
          };
    }
    Cursor cursor = new Cursor(pattern, index, 1, last);
    cursor.setFlags(flags);
    return cursor;
  }

  /** Returns the tree of a pattern, held to the start of a text if the flag y or A says so. */
  static Node anchored(String pattern, Node tree) {
    int flags = pattern.lastIndexOf('/');
    return pattern.indexOf('y', flags) < 0 && pattern.indexOf('A', flags) < 0
        ? tree
        : new Node.Sequence(List.of(new Node.Anchor(Assertion.START), tree));
  }
}
