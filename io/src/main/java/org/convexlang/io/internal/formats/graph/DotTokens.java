package org.convexlang.io.internal.formats.graph;

import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/** The tokens of Graphviz's DOT language, one at a time. */
final class DotTokens {
  enum Type {
    NAME,
    /** In quotes or angle brackets, and so never a keyword. */
    STRING,
    SIGN,
    END
  }

  private final Text text;
  private final String source;
  private int at;
  private int lineAt = 1;

  private Type type = Type.END;
  private String token = "";
  private int line = 1;

  DotTokens(Text text) throws InputException {
    this.text = text;
    this.source = text.whole();
    advance();
  }

  int line() {
    return line;
  }

  boolean atEnd() {
    return type == Type.END;
  }

  boolean atId() {
    return type == Type.NAME || type == Type.STRING;
  }

  boolean at(String signOrKeyword) {
    return type != Type.STRING && token.equalsIgnoreCase(signOrKeyword);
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
    line = at < source.length() ? lineAt : line;
    int start = at;
    if (at == source.length()) {
      type = Type.END;
      token = "";
    } else if (source.charAt(at) == '"' || source.charAt(at) == '<') {
      type = Type.STRING;
      token = source.charAt(at) == '"' ? quoted() : html();
    } else if (source.startsWith("->", at) || source.startsWith("--", at)) {
      type = Type.SIGN;
      at += 2;
      token = source.substring(start, at);
    } else {
      type = source.charAt(at) == '-' || isNamePart(source.charAt(at)) ? Type.NAME : Type.SIGN;
      at++;
      while (type == Type.NAME && at < source.length() && isNamePart(source.charAt(at))) {
        at++;
      }
      token = source.substring(start, at);
    }
  }

  private static boolean isNamePart(char c) {
    return c == '_' || c == '.' || Character.isLetterOrDigit(c) || (c > 0x7F && !Lines.isBlank(c));
  }

  private void skipBlanks() throws InputException {
    while (at < source.length()) {
      char c = source.charAt(at);
      if (c == '#' || source.startsWith("//", at)) {
        int end = source.indexOf('\n', at);
        at = end < 0 ? source.length() : end;
      } else if (source.startsWith("/*", at)) {
        line = lineAt;
        at += 2;
        while (!source.startsWith("*/", at)) {
          next("a comment");
        }
        at += 2;
      } else if (c == '\n' || Lines.isBlank(c)) {
        next("");
      } else {
        return;
      }
    }
  }

  /** As in Graphviz, a backslash stays unless it stands before a quote or a line end. */
  private String quoted() throws InputException {
    StringBuilder value = new StringBuilder();
    at++;
    for (char c = next("a quote"); c != '"'; c = next("a quote")) {
      if (c != '\\') {
        value.append(c);
        continue;
      }
      char escaped = next("a quote");
      value.append(escaped == '"' ? "\"" : escaped == '\n' ? "" : "\\" + escaped);
    }
    return value.toString();
  }

  /** Returns the text of an HTML label, with its line breaks and no other markup. */
  private String html() throws InputException {
    int start = at++;
    for (int depth = 1; depth > 0; ) {
      char c = next("a <");
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
    }
    return source
        .substring(start + 1, at - 1)
        .replace("\\", "\\\\")
        .replaceAll("(?i)<br[^<>]*>", "\\\\n")
        .replaceAll("<[^<>]*>", "");
  }

  private char next(String open) throws InputException {
    if (at == source.length()) {
      throw text.error(line, open + " is not closed");
    }
    lineAt += source.charAt(at) == '\n' ? 1 : 0;
    return source.charAt(at++);
  }
}
