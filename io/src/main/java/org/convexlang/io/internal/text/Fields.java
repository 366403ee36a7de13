package org.convexlang.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.io.InputException;

/**
 * The fields of a line of Mata or FAdo: split at blanks, with quotes around a field that has any,
 * and {@code #} opening a comment.
 */
public final class Fields {
  /** One field, without its quotes. A quoted field is never a keyword. */
  public record Field(String text, boolean quoted) {
    public boolean is(String keyword) {
      return !quoted && text.equals(keyword);
    }

    public boolean startsWith(String sign) {
      return !quoted && text.startsWith(sign);
    }
  }

  private Fields() {}

  public static List<Field> split(String line, Text text, int number) throws InputException {
    List<Field> fields = new ArrayList<>();
    for (int at = 0; at < line.length() && line.charAt(at) != '#'; at++) {
      int start = at;
      if (line.charAt(at) == '"') {
        StringBuilder name = new StringBuilder();
        for (at++; at < line.length() && line.charAt(at) != '"'; at++) {
          boolean escapes = line.startsWith("\\\"", at) || line.startsWith("\\\\", at);
          at += escapes ? 1 : 0;
          name.append(line.charAt(at));
        }
        if (at == line.length()) {
          throw text.error(number, "a quote is not closed");
        }
        fields.add(new Field(name.toString(), true));
        continue;
      }
      while (at < line.length() && !Lines.isBlank(line.charAt(at)) && line.charAt(at) != '#') {
        at++;
      }
      if (at > start) {
        fields.add(new Field(line.substring(start, at), false));
        at--;
      }
    }
    return fields;
  }

  /** Returns a field that {@link #split} reads as this name, which has no line end. */
  public static String quote(String name) {
    boolean plain = !name.isEmpty() && name.chars().allMatch(Character::isLetterOrDigit);
    return plain ? name : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
