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
          "List at most so many. By default, all of a word list's or of up to 1,000, and otherwise 10.");
  private static final Flag SHORTER =
      Flag.single(
          "--shorter N",
          "For a word list that is not free, name up to so many words inside each. By default, 10.");

  private static final String FOOTER =
      """

      Exit status: 0 the property holds; 1 it fails; 2 bad input or usage; 3 unknown.

      Examples:
        convex witnesses -p prefix-free words.txt     every offending word of a list
        convex witnesses -p prefix-convex -e '(aa)*' --limit 3 --json""";

  @Override
  public Usage usage() {
    return Usage.reading(
        "witnesses",
        "INPUT -p PROPERTY [--limit N] [--json] [OPTION]...",
        "Count the offending words, and list them shortest first.",
        FOOTER,
        PropertyOptions.PROPERTY.meaning("The property whose witnesses to list."),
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
