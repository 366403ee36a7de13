package org.convexlang.internal.regex;

import java.util.regex.Pattern;
import org.convexlang.RegexException;

/**
 * A place in a pattern, with the flags in force there.
 *
 * <p>Java resolves {@code \Q..\E} before it parses, and under {@code (?x)} skips blanks and
 * comments even inside most tokens. Both happen here, so the parsers see neither. The {@code raw}
 * methods serve the few places where Java does not skip.
 */
final class Cursor {
  /** Stands for the character after the last. */
  static final int END = -1;

  /** How deep groups and classes may nest. It bounds every recursion in this package. */
  static final int MAX_DEPTH = 250;

  private final String pattern;
  private final int patternIndex;

  /** The code points of the pattern, with quotations rewritten as escapes. */
  private final int[] text;

  /** For each offset of {@link #text}, the position in the pattern that it came from. */
  private final int[] positions;

  private int length;
  private int offset;
  private int flags;
  private int depth;

  /** Stands before the part of the pattern from {@code from}, which is 0 or 1, to {@code to}. */
  Cursor(String pattern, int patternIndex, int from, int to) {
    this.pattern = pattern;
    this.patternIndex = patternIndex;
    int capacity = Math.addExact(pattern.length(), pattern.contains("\\Q") ? pattern.length() : 0);
    text = new int[capacity + 1];
    positions = new int[capacity + 1];
    unquote(pattern.substring(from, to), from + 1);
  }

  private void unquote(String part, int firstPosition) {
    boolean quoting = false;
    boolean justOpened = false;
    int position = firstPosition;
    int index = 0;
    while (index < part.length()) {
      if (part.startsWith(quoting ? "\\E" : "\\Q", index)) {
        quoting = !quoting;
        justOpened = quoting;
        index += 2;
        position += 2;
        continue;
      }
      int c = part.codePointAt(index);
      index += Character.charCount(c);
      if (justOpened && isDigit(c)) {
        // Written as \x3N, the digit cannot lengthen an escape that stands before the quotation.
        append('\\', position);
        append('x', position);
        append('3', position);
      } else if (quoting && c < 0x80 && !isLetter(c) && !isDigit(c)) {
        append('\\', position);
      }
      append(c, position++);
      if (!quoting && c == '\\' && index < part.length()) {
        int escaped = part.codePointAt(index);
        index += Character.charCount(escaped);
        append(escaped, position++);
      }
      justOpened = false;
    }
    positions[length] = position;
  }

  private void append(int c, int position) {
    text[length] = c;
    positions[length++] = position;
  }

  /** The next character that counts. Moves up to it, but not past it. */
  int peek() {
    while (has(Pattern.COMMENTS)) {
      int c = peekRaw(0);
      if (c == '#') {
        while (!endsComment(peekRaw(0))) {
          offset++;
        }
      } else if (c == ' ' || (c >= '\t' && c <= '\r')) {
        offset++;
      } else {
        break;
      }
    }
    return peekRaw(0);
  }

  private boolean endsComment(int c) {
    if (c == END || c == 0 || c == '\n') {
      return true;
    }
    return !has(Pattern.UNIX_LINES) && CharacterSets.LINE_TERMINATORS.contains(c);
  }

  int peekRaw(int ahead) {
    return offset + ahead < length ? text[offset + ahead] : END;
  }

  int take() {
    peek();
    return takeRaw();
  }

  int takeRaw() {
    return offset < length ? text[offset++] : END;
  }

  boolean takeIf(int expected) {
    return peek() == expected && takeRaw() == expected;
  }

  boolean takeRawIf(int expected) {
    return peekRaw(0) == expected && takeRaw() == expected;
  }

  /** Takes the text up to a closing brace, and the brace, for the token at {@code start}. */
  String takeBraced(int start, String token) {
    int first = offset;
    while (!takeIf('}')) {
      if (take() == END) {
        throw refuse(start, "unclosed " + token);
      }
    }
    return new String(text, first, offset - 1 - first);
  }

  int offset() {
    return offset;
  }

  void rewind(int earlierOffset) {
    offset = earlierOffset;
  }

  /** The flags in force, as the bits that {@link Pattern} defines. */
  int flags() {
    return flags;
  }

  void setFlags(int newFlags) {
    flags = newFlags;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  void descend(int start) {
    if (++depth > MAX_DEPTH) {
      throw refuse(start, "groups and classes nest more than " + MAX_DEPTH + " deep");
    }
  }

  void ascend() {
    depth--;
  }

  RegexException refuse(int start, String reason) {
    return new RegexException(reason, pattern, positions[start], patternIndex);
  }

  RegexException unsupported(int start, String construct) {
    return refuse(start, construct + " is not supported");
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
