package org.convexlang.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.cli.Flag.Use;
import org.convexlang.cli.Outcome.Reading;

/** {@code convex check}: decides properties of each input. */
final class CheckCommand implements Command {
  private static final String FOOTER =
      """

      Properties, where R is prefix, suffix, factor, subword, outfix or bifix:
        R-convex, R-closed, R-free, converse-R-closed
        maximal-R-free, uniquely-decodable
      Other names: prefix-code, suffix-code, infix-free, hypercode, factorial,
        right-ideal, left-ideal, ideal, all-sided-ideal

      Exit status (with several: 2, then 1, then 3):
        0  done
        1  a property named with -p fails
        2  bad input or usage
        3  a verdict is unknown, because a limit was reached
      Ctrl-C prints what has been found so far, and exits with 130.

      Examples:
        convex check -e '(aa)*'                     all sixteen properties
        convex check -p prefix-free words.txt       exit 1 if a word starts another
        convex check -p prefix-closed --json *.att  one line of JSON for each file
        convex check -p uniquely-decodable,maximal-prefix-free codes.txt
        convex check --relation 'keep* drop keep*' words.txt
        convex check -p ideal -e 'a+' --alphabet ab
        fstprint model.fst | convex check --format att -""";

  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>();
    flags.add(
        Flag.of(
            Use.REPEATED,
            "-p --property PROPERTY",
            "Decide this property, and exit with 1 if it fails. By default all sixteen"
                + " are decided, and a failure is no error."));
    flags.add(Flag.of(Use.SWITCH, "--json", "Print one line of JSON for each input."));
    flags.add(PropertyOptions.RELATION);
    flags.addAll(InputOptions.FLAGS);
    flags.addAll(SearchOptions.LIMITS);
    flags.addAll(SearchOptions.ENGINES);
    return new Usage(
        "convex check [FILE]... [-e REGEX]... [-p PROPERTY]... [OPTION]...",
        "Decide properties, with a minimal witness against each that fails.",
        flags,
        FOOTER);
  }

  @Override
  public Status run(Flags flags, Terminal terminal) throws IOException {
    InputOptions inputs = new InputOptions(flags, terminal.in());
    PropertyOptions properties = new PropertyOptions(flags);
    List<Question> named = properties.questions("--property");
    Options options = SearchOptions.of(flags);
    Report report =
        flags.has("--json")
            ? new JsonReport(terminal.bytes())
            : new TextReport(terminal.out(), named.isEmpty());
    int threads = SearchOptions.threads(flags);
    List<Question> questions = new ArrayList<>(named);
    for (Property property : named.isEmpty() ? properties.byDefault() : List.<Property>of()) {
      questions.add(new Question.Has(property));
    }
    Status status = Status.DONE;
    try (Batch batch =
        new Batch(inputs.inputs(), inputs, questions, options, threads, terminal.progress())) {
      while (batch.hasNext()) {
        status = status.and(print(batch.next(), report, terminal, !named.isEmpty()));
        terminal.out().flush();
      }
      return batch.isInterrupted() ? Status.INTERRUPTED : status;
    }
  }

  private static Status print(Outcome outcome, Report report, Terminal terminal, boolean mustHold)
      throws IOException {
    Reading reading = outcome.reading();
    if (reading != null) {
      terminal.warn(reading.warnings());
    }
    String error = outcome.error();
    if (error != null) {
      terminal.complain(error);
      report.error(outcome.input(), error);
      return Status.BAD_INPUT;
    }
    report.results(outcome);
    Status status = Status.DONE;
    for (Answer answer : outcome.answers()) {
      if (answer.verdict() == Verdict.UNKNOWN) {
        status = status.and(Status.UNKNOWN);
      } else if (answer.verdict() == Verdict.FAILS && mustHold) {
        status = status.and(Status.FAILS);
      }
    }
    return status;
  }
}
