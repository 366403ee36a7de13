package org.convexlang.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.convexlang.Explanation;
import org.convexlang.Language;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.io.Document;
import org.convexlang.io.Format;

/** {@code convex explain}: gives the two sets that define a language which has a property. */
final class ExplainCommand implements Command {
  private static final int WORDS = 20;

  enum Part {
    REQUIRED,
    FORBIDDEN
  }

  private static final Flag LIMIT =
      Flag.single(
          "--limit N", "List at most N words of each set, shortest first. The default is 20.");
  private static final Flag WRITE =
      Flag.single(
          "--write SET",
          "Write one whole set as an automaton, in place of the explanation. SET is"
              + " required or forbidden. Use --to and -o to say how and where.");

  private static final String DESCRIPTION =
      """
      Show why a property holds, by required and forbidden words.

      A language that has a property can be defined by two sets of words. For
      subword-convex, say, its words are those that have a required subword and no
      forbidden one. If the property fails, you get the words that prove that
      instead.""";

  private static final String FOOTER =
      """

      Exit status:
        0  The property holds.
        1  The property fails.
        2  The input or the command line is wrong.
        3  A limit was reached.

      Examples:
        # Show the subwords that a+b+ requires and forbids.
        convex explain -p subword-convex -e 'a+b+'
        # Save the forbidden prefixes of a model as an automaton.
        convex explain -p prefix-closed model.dot --write forbidden -o bad.att""";

  @Override
  public Usage usage() {
    return Usage.reading(
        "explain",
        "INPUT -p PROPERTY [--limit N] [--json] [OPTION]...",
        DESCRIPTION,
        FOOTER,
        PropertyOptions.PROPERTY.meaning(
            "Explain this property. It must be one of the sixteen main properties, which"
                + " convex check --help lists. A relation of your own cannot be explained."),
        LIMIT,
        Terminal.JSON,
        WRITE,
        Destination.TO,
        Destination.OUTPUT);
  }

  @Override
  @SuppressWarnings("deprecation") // The library keeps writeUnexplained for this command alone.
  public ExitStatus run(Flags flags, Terminal terminal) throws IOException {
    Property property = new PropertyOptions(flags).required(terminal);
    long most = "0".equals(flags.value(LIMIT)) ? 0 : flags.count(LIMIT, WORDS);
    Part part = flags.choice(WRITE, Part.values(), Part.REQUIRED);
    refuseIdleFlags(flags);
    Destination destination = Destination.of(flags, terminal);
    Format format = destination.format().orElse(Format.ATT);
    Options options = SearchOptions.watched(flags, terminal);
    InputOptions input = new InputOptions(flags, terminal, format == Format.WORDS);
    Document document;
    Language language;
    try {
      document = input.loadOnly(List.of(property), options);
      language = document.regularLanguage(options);
    } catch (LimitException e) {
      if (flags.has(Terminal.JSON)) {
        terminal.json().writeUnexplained(property, e.limit());
      }
      throw e;
    }
    Explanation why;
    try {
      why = language.explain(property, options);
    } catch (IllegalArgumentException e) {
      throw flags.misuse(PropertyOptions.PROPERTY, String.valueOf(e.getMessage()));
    }
    Optional<Limit> limit = why.limit();
    if (flags.has(WRITE)) {
      Language set = (part == Part.REQUIRED ? why.required() : why.forbidden()).orElse(null);
      if (set != null) {
        destination.write(set, List.of(), format, options);
      } else if (why.decision().verdict() == Verdict.FAILS) {
        terminal.complain("convex: nothing is written, since " + why.decision());
      } else {
        throw new LimitException(limit.orElseThrow());
      }
    } else if (flags.has(Terminal.JSON)) {
      limit = terminal.json().write(document, why, most, options);
    } else {
      limit = terminal.text().write(input.only().title(), document, why, most, options);
    }
    return ExitStatus.of(why.decision().verdict())
        .and(limit.map(ExplainCommand::status).orElse(ExitStatus.DONE));
  }

  private static ExitStatus status(Limit limit) {
    return limit == Limit.INTERRUPTED ? ExitStatus.INTERRUPTED : ExitStatus.UNKNOWN;
  }

  private static void refuseIdleFlags(Flags flags) {
    if (flags.has(WRITE) && (flags.has(Terminal.JSON) || flags.has(LIMIT))) {
      throw flags.misuse(WRITE, "a whole set is written, so --json and --limit do not apply");
    }
    if (!flags.has(WRITE) && (flags.has(Destination.TO) || flags.has(Destination.OUTPUT))) {
      throw flags.misuse("-o and --to need --write required or --write forbidden");
    }
  }
}
