package org.convexlang.io.internal.formats.graph;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.guards.Formula;
import org.convexlang.io.internal.text.Text;

/** The spellings of a Boolean formula on the edge of a drawing. */
final class GuardText {
  /**
   * A word, which is a variable or a constant, or else a sign that has another in Mata's syntax.
   */
  private static final Pattern TOKEN =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.']*+(?:\\[\\d+])?|&&|\\|\\||[^\\s&|!()]");

  private GuardText() {}

  /**
   * Returns the formula of a label. An operator that is not known is refused, since it would
   * otherwise pass for part of a variable's name.
   */
  static Formula formula(String label, Text text, int line) throws InputException {
    StringBuilder plain = new StringBuilder();
    Matcher tokens = TOKEN.matcher(label);
    int done = 0;
    while (tokens.find()) {
      plain
          .append(label, done, tokens.start())
          .append(inMataSyntax(tokens.group(), label, text, line));
      done = tokens.end();
    }
    return new Formula(plain.append(label, done, label.length()).toString(), text, line);
  }

  private static String inMataSyntax(String token, String label, Text text, int line)
      throws InputException {
    return switch (token.toLowerCase(Locale.ROOT)) {
      case "~", "¬", "not" -> "!";
      case "&&", "∧", "and" -> "&";
      case "||", "∨", "or" -> "|";
      case "true", "1", "⊤" -> "true";
      case "false", "0", "⊥" -> "false";
      default -> {
        int first = token.codePointAt(0);
        if (!Character.isLetterOrDigit(first) && first != '_') {
          throw text.error(
              line,
              Text.quote(token) + " has no meaning in the guard " + Text.quote(label),
              "a guard has variables, true, false, ~, &, | and parentheses");
        }
        yield token;
      }
    };
  }
}
