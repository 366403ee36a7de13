package org.convexlang.io.internal.formats.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/**
 * The tokens of Graphviz's DOT language, one at a time. They are cut from the text's bytes, since a
 * large file leaves no room for a second copy as a string.
 */
final class DotTokens {
  /** As in Graphviz, a backslash stays unless it stands before a quote or a line end. */
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:\n|(\"))|(\\\\\\\\)");

  private final Text text;
  private final byte[] bytes;
  private String token = "";
  private int start;
  private int end;
  private int line = 1;
  private boolean isName;

  /** Whether the token is in quotes or angle brackets, and so never a keyword. */
  private boolean isString;

  DotTokens(Text text) throws InputException {
    this.text = text;
    this.bytes = text.lines().bytes();
    advance();
  }

  int line() {
    return line;
  }

  boolean atEnd() {
    return !isString && token.isEmpty();
  }

  boolean atId() {
    return isString || isName;
  }

  boolean atHtml() {
    return isString && bytes[start] == '<';
  }

  boolean at(String signOrKeyword) {
    return !isString && token.equalsIgnoreCase(signOrKeyword);
  }

  boolean take(String signOrKeyword) throws InputException {
    boolean found = at(signOrKeyword);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String signOrKeyword) throws InputException {
    if (!take(signOrKeyword)) {
      throw expected(signOrKeyword);
    }
  }

  /** Takes a name, or strings joined by plus signs. */
  String id() throws InputException {
    StringBuilder id = new StringBuilder();
    do {
      if (!atId()) {
        throw expected("a name");
      }
      id.append(token);
      advance();
    } while (take("+"));
    return id.toString();
  }

  InputException expected(String what) {
    return text.error(
        line,
        "expected " + what + ", found " + (atEnd() ? "the end of the file" : Text.quote(token)));
  }

  private void advance() throws InputException {
    skipBlanks();
    // The end of the file counts as the line of the last token.
    for (; end < bytes.length && start < end; start++) {
      line += bytes[start] == '\n' || (bytes[start] == '\r' && peek(start + 1) != '\n') ? 1 : 0;
    }
    text.refuseIf(sees('/', '*'), line, "a comment is not closed");
    int first = peek(end);
    boolean isArrow = sees('-', '>') || sees('-', '-');
    isString = first == '"' || first == '<';
    isName = !isArrow && (isNamePart(end) || (first == '-' && isNamePart(end + 1)));
    if (isString) {
      token = first == '"' ? quoted() : html();
      return;
    }
    int from = end;
    end = Math.min(bytes.length, end + (isArrow ? 2 : 1));
    while (isName && isNamePart(end)) {
      end++;
    }
    token = piece(from, end);
  }

  /** Moves past blanks and comments, but not past a comment that is never closed. */
  private void skipBlanks() {
    while (end < bytes.length) {
      if (bytes[end] == '#' || sees('/', '/')) {
        while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
          end++;
        }
      } else if (sees('/', '*')) {
        int close = end + 2;
        while (close < bytes.length && (bytes[close] != '*' || peek(close + 1) != '/')) {
          close++;
        }
        if (close == bytes.length) {
          return;
        }
        end = close + 2;
      } else if (blankLength(end) > 0) {
        end += blankLength(end);
      } else {
        return;
      }
    }
  }

  /** Returns the number of bytes of the blank at this offset, or 0 if there is none. */
  private int blankLength(int at) {
    int lead = peek(at);
    if (lead < 0x80) {
      return lead == ' ' || lead == '\n' || lead == '\r' || lead == '\t' || lead == '\f' ? 1 : 0;
    }
    // Every other blank takes two or three bytes.
    int length = lead < 0xC0 || lead >= 0xF0 ? 0 : lead < 0xE0 ? 2 : 3;
    return length > 0 && Lines.isBlank(piece(at, at + length).charAt(0)) ? length : 0;
  }

  private boolean isNamePart(int at) {
    int c = peek(at);
    return c >= 0x80 ? blankLength(at) == 0 : Character.isLetterOrDigit(c) || c == '_' || c == '.';
  }

  private String quoted() throws InputException {
    for (end++; peek(end) != '"'; end += bytes[end] == '\\' ? 2 : 1) {
      text.refuseIf(end >= bytes.length, line, "a quote is not closed");
    }
    String inside = inside(++end);
    return inside.indexOf('\\') < 0 ? inside : ESCAPE.matcher(inside).replaceAll("$1$2");
  }

  /** Returns the text of an HTML label, with a line break for each break or row of a table. */
  private String html() throws InputException {
    end++;
    for (int depth = 1; depth > 0; end++) {
      text.refuseIf(end == bytes.length, line, "a < is not closed");
      depth += bytes[end] == '<' ? 1 : bytes[end] == '>' ? -1 : 0;
    }
    String markup = inside(end).replace("\\", "\\\\");
    return markup
        .replaceAll(">[ \t]*+\n\\s*+<", "><")
        .replaceAll("(?i)<br[^<>]*>|</tr>\\s*+(?=<tr)", "\\\\n")
        .replaceAll("<[^<>]*>", "");
  }

  /** Returns a string that ends here without its delimiters, and with LF for each line end. */
  private String inside(int stringEnd) {
    return piece(start + 1, stringEnd - 1).replace("\r\n", "\n").replace('\r', '\n');
  }

  private String piece(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  private boolean sees(char first, char second) {
    return peek(end) == first && peek(end + 1) == second;
  }

  /** Returns the byte at this offset, or 0 past the end. */
  private int peek(int at) {
    return at < bytes.length ? bytes[at] & 0xFF : 0;
  }
}
