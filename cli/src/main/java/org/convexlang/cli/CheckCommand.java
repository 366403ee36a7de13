package org.convexlang.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.Decision;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.cli.InputOptions.Loaded;
import org.convexlang.io.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code convex check}: decides properties of each input in turn. */
final class CheckCommand {
  private static final String FOOTER =
      """

      Properties, where R is prefix, suffix, factor or subword:
        R-convex, R-closed, R-free, converse-R-closed
      Other names: prefix-code, suffix-code, infix-free, hypercode, factorial,
        right-ideal, left-ideal, ideal, all-sided-ideal

      Exit status (with several: 2, then 1, then 3):
        0  done
        1  a property named with -p fails
        2  bad input or usage
        3  a verdict is unknown, because a limit was reached

      Examples:
        convex check -e '(aa)*'                     all sixteen properties
        convex check -p prefix-free words.txt       exit 1 if a word starts another
        convex check -p prefix-closed --json *.att  one line of JSON for each file
        convex check -p ideal -e 'a+' --alphabet ab
        fstprint model.fst | convex check --format att -""";

  private final InputOptions inputs = new InputOptions();

  CommandSpec spec() {
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage()
        .customSynopsis("convex check [FILE]... [-e REGEX]... [-p PROPERTY]... [OPTION]...")
        .description("Decide properties, with a minimal witness against each that fails.", "")
        .sortOptions(false)
        .longOptionsMaxWidth(22)
        .footer(FOOTER);
    inputs.addTo(spec);
    spec.addOption(
        Flags.repeated("PROPERTY", "-p", "--property")
            .description(
                "Decide this property, and exit with 1 if it fails. By default all sixteen"
                    + " are decided, and a failure is no error.")
            .build());
    spec.addOption(
        OptionSpec.builder("--json").description("Print one line of JSON for each input.").build());
    SearchOptions.addTo(spec);
    return spec;
  }

  Status run(ParseResult parsed, Terminal terminal) throws IOException {
    Flags flags = new Flags(parsed);
    List<Property> named = properties(flags);
    Options options = SearchOptions.of(flags);
    Report report =
        flags.has("--json")
            ? new JsonReport(terminal.out())
            : new TextReport(terminal.out(), named.isEmpty());
    Status status = Status.DONE;
    for (Input input : inputs.accept(flags)) {
      status = status.and(check(input, named, options, report, terminal));
      terminal.out().flush();
    }
    return status;
  }

  private Status check(
      Input input, List<Property> named, Options options, Report report, Terminal terminal)
      throws IOException {
    Loaded loaded;
    List<Decision> decisions;
    try {
      loaded = inputs.load(input, terminal);
      decisions = loaded.language().decideAll(named.isEmpty() ? Property.all() : named, options);
    } catch (InputException e) {
      return refuse(input, e.diagnostic().toString(), report, terminal);
    } catch (RuntimeException | VirtualMachineError e) {
      // What this input had allocated is garbage by now, so the next one can still be tried.
      return refuse(input, input.name() + ": " + Terminal.describe(e), report, terminal);
    }
    report.results(input, loaded, decisions);
    Status status = Status.DONE;
    for (Decision decision : decisions) {
      if (decision.verdict() == Verdict.UNKNOWN) {
        status = status.and(Status.UNKNOWN);
      } else if (decision.verdict() == Verdict.FAILS && !named.isEmpty()) {
        status = status.and(Status.FAILS);
      }
    }
    return status;
  }

  private static Status refuse(Input input, String message, Report report, Terminal terminal)
      throws IOException {
    terminal.complain(message);
    report.error(input, message);
    return Status.BAD_INPUT;
  }

  private static List<Property> properties(Flags flags) {
    List<Property> properties = new ArrayList<>();
    for (String names : flags.values("--property")) {
      for (String name : names.split(",", -1)) {
        try {
          Property property = Property.parse(name.strip());
          if (!properties.contains(property)) {
            properties.add(property);
          }
        } catch (IllegalArgumentException e) {
          throw flags.misuse("-p: " + e.getMessage());
        }
      }
    }
    return properties;
  }
}
