package org.convexlang.cli;

import java.io.IOException;
import java.util.List;
import org.convexlang.Kind;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.io.Document;
import org.convexlang.io.Report;
import org.convexlang.io.WitnessList;

/** {@code convex witnesses}: counts and lists the offending words of one property. */
final class WitnessesCommand implements Command {
  private static final Flag LIMIT =
      Flag.single(
          "--limit N",
          "List at most N offending words. With 0, only count them. By default, all are"
              + " listed if the input is a word list or if there are at most 1,000. Otherwise"
              + " 10 are.");
  private static final Flag SHORTER =
      Flag.single(
          "--shorter N",
          "For each offending word, name up to N words of the list that lie inside it."
              + " This applies to a word list and a free property. The default is 10.");

  private static final String DESCRIPTION =
      """
      Count and list the words that break a property.

      A witness is two or three words that prove that a property fails. Its longest
      word is called an offending word. This command counts the offending words, and
      lists them shortest first, each with a witness.""";

  private static final String FOOTER =
      """

      Exit status:
        0  The property holds.
        1  The property fails.
        2  The input or the command line is wrong.
        3  The verdict is unknown, because a limit was reached.

      Examples:
        # List each word that starts with another word of the list.
        convex witnesses -p prefix-free words.txt
        # Show the first three of infinitely many.
        convex witnesses -p prefix-convex -e '(aa)*' --limit 3""";

  @Override
  public Usage usage() {
    return Usage.reading(
        "witnesses",
        "INPUT -p PROPERTY [--limit N] [--json] [OPTION]...",
        DESCRIPTION,
        FOOTER,
        PropertyOptions.PROPERTY.meaning(
            "List the words that break this property. It is a convex, closed or free one,"
                + " as convex check --help lists them."),
        LIMIT,
        SHORTER,
        Terminal.JSON);
  }

  @Override
  @SuppressWarnings("deprecation") // The library keeps writeUnread for this command alone.
  public ExitStatus run(Flags flags, Terminal terminal) throws IOException {
    Property property = new PropertyOptions(flags).required(terminal);
    long limit = "0".equals(flags.value(LIMIT)) ? 0 : flags.count(LIMIT, 0);
    int shorter = flags.smallCount(SHORTER, 0);
    Options options = SearchOptions.watched(flags, terminal);
    InputOptions input = new InputOptions(flags, terminal);
    Document document;
    try {
      document = input.loadOnly(List.of(property), options);
    } catch (LimitException e) {
      if (flags.has(Terminal.JSON)) {
        terminal.json().writeUnread(property, e.limit());
      }
      throw e;
    }
    if (document.mergesEntries()) {
      terminal.complain(ClashesCommand.POINTER);
    }
    if (document.words().isEmpty() || property.kind() != Kind.FREE) {
      terminal.warnIfGiven(flags, SHORTER, "it is for a word list and a free property");
    } else if (flags.has(LIMIT) && limit == 0) {
      terminal.warnIfGiven(flags, SHORTER, "--limit 0 lists no word");
    }
    WitnessList list = WitnessList.of(document, property).withOptions(options);
    list = flags.has(LIMIT) ? list.withLimit(limit) : list;
    list = flags.has(SHORTER) ? list.withShorter(shorter) : list;
    Report report = flags.has(Terminal.JSON) ? terminal.json() : terminal.text();
    WitnessList.Ending ending = report.write(input.only().title(), list);
    return ending.limit().orElse(null) == Limit.INTERRUPTED
        ? ExitStatus.INTERRUPTED
        : ExitStatus.of(ending.verdict());
  }
}
