package org.convexlang.io.internal.formats.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/** Splits the text of a grammar into rules, and their bodies into items. */
final class RuleLines {
  /** What stands between blanks, angle brackets or quotes; without the quotes. */
  record Item(String text, boolean quoted) {}

  /** One alternative. */
  record Rule(String head, List<Item> body, int line) {}

  private static final Pattern ARROW = Pattern.compile("->|→|::=");
  private static final Pattern HEAD = Pattern.compile("<[^<>]+>|[\\p{L}_][\\p{L}\\p{N}_'′-]*");
  private static final String NAME = "<[\\p{L}_][^<>|\"]*+>";

  /** A quote within a word, as in E', opens nothing. */
  private static final Pattern ITEM =
      Pattern.compile(
          "\"((?:[^\"\\\\]++|\\\\.)*+)\"|'((?:[^'\\\\]++|\\\\.)*+)'|\\||"
              + NAME
              + "|[^\\s|\"][^\\s|\"<]*+");

  private final Text text;
  private final List<Rule> rules = new ArrayList<>();
  private boolean endsInBar;

  private RuleLines(Text text) {
    this.text = text;
  }

  /** Returns at least one rule. */
  static List<Rule> read(Text text) throws InputException {
    RuleLines reader = new RuleLines(text);
    for (Lines lines = text.lines(); lines.next(); ) {
      String line = lines.trimmed();
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("//")) {
        reader.readLine(line, lines.number());
      }
    }
    if (reader.rules.isEmpty()) {
      throw text.error(1, "no rule; a rule is written S -> a S b | ε");
    }
    reader.checkSigns();
    return reader.rules;
  }

  private void readLine(String line, int number) throws InputException {
    Matcher arrow = ARROW.matcher(line);
    boolean opensWithBar = line.startsWith("|");
    if (!opensWithBar && !line.startsWith("\"") && arrow.find()) {
      String head = line.substring(0, arrow.start()).strip();
      if (!HEAD.matcher(head).matches()) {
        throw notContextFree(head, text, number);
      }
      readBodies(head, line.substring(arrow.end()), number);
    } else if (!rules.isEmpty() && (opensWithBar || endsInBar)) {
      // After a bar at the end of a line, or a lone arrow, the empty body was none.
      Rule last = rules.get(rules.size() - 1);
      if (last.body().isEmpty()) {
        rules.remove(rules.size() - 1);
      }
      readBodies(last.head(), line.substring(opensWithBar ? 1 : 0), number);
    } else {
      throw text.error(number, "expected a rule with ->, → or ::=, or a line that starts with |");
    }
    endsInBar = rules.get(rules.size() - 1).body().isEmpty();
  }

  private void readBodies(String head, String bodies, int number) throws InputException {
    List<Item> body = new ArrayList<>();
    Matcher item = ITEM.matcher(bodies);
    int end = 0;
    for (; item.find() && bodies.substring(end, item.start()).isBlank(); end = item.end()) {
      String quoted = item.group(1) != null ? item.group(1) : item.group(2);
      if (item.group().equals("|")) {
        rules.add(new Rule(head, body, number));
        body = new ArrayList<>();
      } else if (quoted != null) {
        body.add(new Item(unescape(quoted), true));
      } else if (ARROW.matcher(item.group()).matches()) {
        throw text.error(number, "a second arrow: give each rule a line, or quote the terminal");
      } else {
        body.add(new Item(item.group(), false));
      }
    }
    if (!bodies.substring(end).isBlank()) {
      throw text.error(number, "a quote is not closed");
    }
    rules.add(new Rule(head, body, number));
  }

  private static String unescape(String quoted) {
    return Pattern.compile("\\\\(.)")
        .matcher(quoted)
        .replaceAll(
            match -> {
              int named = "tnr".indexOf(match.group(1));
              return Matcher.quoteReplacement(
                  named < 0 ? match.group(1) : "\t\n\r".substring(named, named + 1));
            });
  }

  /** Where terminals are quoted, a bare sign is likely an operator of EBNF. */
  private void checkSigns() throws InputException {
    List<Item> items = rules.stream().flatMap(rule -> rule.body().stream()).toList();
    if (items.stream().noneMatch(item -> item.quoted() && !item.text().isEmpty())) {
      return;
    }
    for (Rule rule : rules) {
      for (Item item : rule.body()) {
        if (!item.quoted()
            && !item.text().matches("<.+>")
            && item.text().matches(".*[*+?;(){}\\[\\]].*")) {
          throw text.error(
              rule.line(),
              Text.quote(item.text())
                  + " looks like EBNF, which is not read; quote it if it is a terminal");
        }
      }
    }
  }

  static InputException notContextFree(String head, Text text, int line) {
    return text.error(
        line,
        "the left side "
            + Text.quote(head)
            + " is not one variable, so the grammar is not context-free");
  }
}
