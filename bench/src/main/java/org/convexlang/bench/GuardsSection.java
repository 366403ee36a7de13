package org.convexlang.bench;

import static org.convexlang.bench.Markdown.header;
import static org.convexlang.bench.Markdown.line;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convexlang.bench.contender.ReadingProgram;
import org.convexlang.bench.measure.Answers;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.measure.Timing;

/** Whole processes that decide all sixteen properties of MONA's automata, beside the reading. */
final class GuardsSection implements Section {
  private static final String READING = "reading";
  private static final String EXPORT = "-xw";
  private static final String DRAW = "-gw";

  /** A formula about the pairs of variables Ai and Bi, and the option with which MONA writes it. */
  private record Formula(String name, String title, String text, String option) {
    /** Returns the variables, with each pair together unless the name says otherwise. */
    String variables(int pairs) {
      return name.endsWith("-apart")
          ? joined("A#", ", ", pairs) + ", " + joined("B#", ", ", pairs)
          : joined("A#, B#", ", ", pairs);
    }

    String id() {
      return name + (option.equals(DRAW) ? ".dot" : ".dfa");
    }
  }

  private static int pairs(Protocol plan) {
    return plan.smoke() ? 2 : 10;
  }

  private static List<Formula> formulas(Protocol plan) {
    int pairs = pairs(plan);
    String delayed =
        "all1 p: (%s) & p + %d <= max($) & p + %2$d > p => (%s)"
            .formatted(
                joined("p in A#", " | ", pairs),
                pairs,
                joined("p + " + pairs + " in B#", " | ", pairs));
    String delay = "Any request gets some answer " + pairs + " steps later";
    String together = joined("(ex1 p: p in A# & p in B#)", " & ", pairs);
    String meeting = "Each pair holds together at some time";
    return List.of(
        new Formula("delay", delay, delayed, EXPORT),
        new Formula("delay", delay, delayed, DRAW),
        new Formula("meeting", meeting, together, EXPORT),
        new Formula("meeting", meeting, together, DRAW),
        new Formula(
            "meeting-apart", "The same, with each pair declared far apart", together, EXPORT),
        new Formula(
            "response",
            "Each request gets its own answer in the end",
            joined("(all1 p: p in A# => ex1 q: q >= p & q in B#)", " & ", pairs),
            EXPORT),
        new Formula(
            "next",
            "Each request gets its own answer at the next step",
            joined("(all1 p: p in A# & p < max($) => p + 1 in B#)", " & ", pairs),
            EXPORT),
        new Formula(
            "precedence",
            "No answer comes before its own request",
            joined("(all1 p: p in B# => ex1 q: q <= p & q in A#)", " & ", pairs),
            EXPORT));
  }

  /** Returns a copy of the text for each pair, with the pair's number in the place of #. */
  private static String joined(String text, String between, int pairs) {
    return IntStream.range(0, pairs)
        .mapToObj(pair -> text.replace("#", Integer.toString(pair)))
        .collect(Collectors.joining(between));
  }

  @Override
  public String name() {
    return "guards";
  }

  @Override
  public void measure(Ledger ledger) throws IOException, InterruptedException {
    try (Answers answers = new Answers(Recording.ROOT)) {
      for (Formula formula : formulas(ledger.plan())) {
        if (ledger.plan().includesAny(name(), formula.id())) {
          measure(ledger, answers, formula);
        }
      }
    }
  }

  private static void measure(Ledger ledger, Answers answers, Formula formula)
      throws IOException, InterruptedException {
    String file = translate(formula, pairs(ledger.plan()), answers);
    double cutOff = ledger.patience();
    ledger.measure(
        formula.id(),
        "convex",
        Row.PROCESS,
        () -> answers.convex(cutOff, "verdict", verdicts -> "", "check", "--json", file));
    // Each file is its own sample, so that the archive has all the classes that reading it needs.
    List<String> arguments = List.of(formula.id(), file);
    ledger.measure(
        formula.id(),
        READING,
        Row.PROCESS,
        () -> answers.program(cutOff, ReadingProgram.class, arguments, arguments));
  }

  /** Has MONA write the formula's automaton, and returns the file. */
  private static String translate(Formula formula, int pairs, Answers answers)
      throws IOException, InterruptedException {
    Path source = answers.scratch("formula.mona");
    Files.writeString(
        source, "m2l-str;\nvar2 " + formula.variables(pairs) + ";\n" + formula.text() + ";\n");
    Path automaton = answers.scratch(formula.id());
    Process mona =
        new ProcessBuilder("mona", formula.option(), source.toString())
            .redirectOutput(automaton.toFile())
            .start();
    if (mona.waitFor() != 0) {
      throw new IOException("mona failed on " + formula.id());
    }
    return automaton.toString();
  }

  @Override
  public String report(Protocol plan, Results results) {
    StringBuilder text =
        new StringBuilder(header("Formula", "File", "Reading alone", "All sixteen properties"));
    for (Formula formula : formulas(plan)) {
      Optional<Timing> reading = timing(results, formula, READING);
      text.append(
          line(
              formula.title(),
              Markdown.code(formula.id()),
              Markdown.time(reading),
              Markdown.beside(timing(results, formula, "convex"), reading, "the reading")));
    }
    return text.toString();
  }

  private Optional<Timing> timing(Results results, Formula formula, String contender) {
    return results.find(name(), formula.id(), contender, Row.PROCESS).map(Row::outcome);
  }
}
