package org.convexlang.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.io.Checklist;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.JsonReport;
import org.convexlang.io.Query;
import org.convexlang.io.Report;

/** {@code convex check}: decides properties of each input. */
final class CheckCommand implements Command {
  private static final String DESCRIPTION =
      """
      Decide which properties a language has, and show why others fail.

      A language is a set of words, given as a pattern, a list, an automaton or a
      grammar. For each property that fails, you get a minimal witness: the shortest
      words that prove the failure.""";

  private static final String FOOTER =
      """

      Properties:
        R-free             No word of the language is an R of another of its words.
        R-closed           Each R of a word of the language is in the language.
        converse-R-closed  Each word that has an R in the language is in it too.
        R-convex           If u is an R of v, v is an R of w, and u and w are in the
                           language, then so is v.

      R is a relation: prefix, suffix, factor (a substring) or subword (a
      subsequence). These give the sixteen main properties. R may also be outfix or
      bifix. For codes, you can ask for uniquely-decodable and maximal-R-free. Other
      accepted names are R-code, infix-free, hypercode, factorial, right-ideal,
      left-ideal, ideal and all-sided-ideal.

      Exit status:
        0    The check is done, and each property named with -p holds.
        1    A property named with -p fails.
        2    An input or the command line is wrong.
        3    A verdict is unknown, because a limit was reached.
        130  You pressed Ctrl-C. What was found so far is printed.
      If several apply, 130 comes first, then 2, then 1, then 3.

      Examples:
        # Decide the sixteen main properties of a pattern.
        convex check -e '(aa)*'
        # Exit with 1 if one word of a list starts another.
        convex check -p prefix-free words.txt
        # Print one line of JSON for each automaton.
        convex check -p prefix-closed --json *.att""";

  @Override
  public Usage usage() {
    return Usage.reading(
            "check",
            "[FILE]... [-e REGEX]... [-p PROPERTY]... [OPTION]...",
            DESCRIPTION,
            FOOTER,
            PropertyOptions.PROPERTY
                .repeated()
                .meaning(
                    "Decide only this property, and exit with 1 if it fails. To name several,"
                        + " repeat the option or use commas. Without it, a failure is not an error, and"
                        + " you get the sixteen main properties, or the four of your --relation."),
            Terminal.JSON.meaning("Print the results as one line of JSON for each input."))
        .and(SearchOptions.ENGINES);
  }

  @Override
  public ExitStatus run(Flags flags, Terminal terminal) throws IOException {
    InputOptions inputs = new InputOptions(flags, terminal);
    PropertyOptions properties = new PropertyOptions(flags);
    List<Query> queries = new ArrayList<>(properties.queries(PropertyOptions.PROPERTY));
    boolean mustHold = !queries.isEmpty();
    for (Property property : mustHold ? List.<Property>of() : properties.byDefault()) {
      queries.add(Query.of(property));
    }
    properties.warnOfUnusedRelations(terminal);
    Options options = SearchOptions.of(flags);
    Report report =
        flags.has(Terminal.JSON)
            ? terminal.json()
            : mustHold ? terminal.text() : terminal.text().withTable();
    // Linking a lambda would slow the start of a short run.
    Function<Input, CheckAttempt> attempts =
        new Function<>() {
          @Override
          public CheckAttempt apply(Input input) {
            return new CheckAttempt(input, inputs, queries);
          }
        };
    ExitStatus status = ExitStatus.DONE;
    boolean mayBeGrammar = false;
    try (InputQueue<CheckAttempt> queue =
        new InputQueue<>(
            inputs.inputs(), attempts, options, InputQueue.sharedBytes(), terminal.progress())) {
      while (queue.hasNext()) {
        CheckAttempt attempt = queue.next();
        mayBeGrammar |= attempt.isGrammar() || !attempt.isRead();
        status = status.and(print(attempt, report, terminal, mustHold));
        terminal.out().flush();
      }
      if (!mayBeGrammar) {
        terminal.warnIfGiven(flags, SearchOptions.MAX_LENGTH, "no input is a grammar");
      }
      return queue.isInterrupted() ? ExitStatus.INTERRUPTED : status;
    }
  }

  private static ExitStatus print(
      CheckAttempt attempt, Report report, Terminal terminal, boolean mustHold) throws IOException {
    Input input = attempt.input();
    terminal.warn(attempt.warnings());
    if (attempt.repeatsWord()) {
      terminal.complain(ClashesCommand.POINTER);
    }
    Diagnostic fault = attempt.error();
    if (fault != null) {
      String error = FlagHints.of(fault);
      terminal.complain(error);
      if (report instanceof JsonReport json) {
        json.writeError(input.argument(), error);
      }
      return ExitStatus.BAD_INPUT;
    }
    Checklist list = attempt.checklist();
    report.write(report instanceof JsonReport ? input.argument() : input.title(), list);
    ExitStatus status = ExitStatus.DONE;
    for (Query query : list.queries()) {
      if (mustHold || list.verdict(query) != Verdict.FAILS) {
        status = status.and(ExitStatus.of(list.verdict(query)));
      }
    }
    return status;
  }
}
