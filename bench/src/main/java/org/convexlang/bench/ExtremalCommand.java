package org.convexlang.bench;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.convexlang.Language;
import org.convexlang.Property;
import org.convexlang.bench.extremal.Annealing;
import org.convexlang.bench.extremal.Exhaustive;
import org.convexlang.bench.extremal.Hunt;
import org.convexlang.bench.extremal.Problem;
import org.convexlang.bench.extremal.Strategy;
import org.convexlang.io.Format;
import org.convexlang.io.LanguageWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Searches for the longest minimal witness among the DFAs of one size. */
@Command(
    name = "extremal",
    description = "Find the longest minimal witness among DFAs of N states over K letters.")
final class ExtremalCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "PROPERTY", description = "One of the sixteen.")
  String property = "";

  @Parameters(index = "1", paramLabel = "N", description = "The states, with any dead one.")
  int states;

  @Parameters(index = "2", paramLabel = "K", description = "The letters.")
  int letters;

  @Option(
      names = "--heuristic",
      paramLabel = "WALKS",
      description = "Anneal so many times, and do not try every DFA.")
  int walks;

  @Option(names = "--shard", paramLabel = "I/M", description = "Do part I of M. Default: 1/1.")
  String shard = "1/1";

  @Option(
      names = "--seconds",
      description = "Start no more work after this long. The next run goes on.")
  long seconds = Long.MAX_VALUE;

  @Option(names = "--journal", paramLabel = "FOLDER", description = "Default: bench/extremal.")
  Path folder = Path.of(System.getProperty("convex.root", "."), "bench", "extremal");

  @Override
  public Integer call() throws IOException {
    int[] part =
        shard.matches("\\d{1,9}/\\d{1,9}")
            ? Stream.of(shard.split("/")).mapToInt(Integer::parseInt).toArray()
            : new int[2];
    if (part[0] < 1 || part[0] > part[1]) {
      throw new IllegalArgumentException("--shard takes I/M, with I from 1 to M");
    }
    Problem problem = new Problem(Property.parse(property), states, letters);
    Strategy strategy = walks > 0 ? new Annealing(problem, walks) : new Exhaustive(problem);
    Hunt.Summary summary =
        new Hunt(problem, strategy, folder).run(part[0], part[1], Duration.ofSeconds(seconds));
    boolean whole = walks <= 0 && summary.unitsDone() == strategy.unitCount();
    System.out.printf(
        Locale.ROOT,
        "%s, %d states, %d letters: the longest minimal witness has %s %d letters.%n%s: %,d of %,d units, %,d transition tables.%n",
        problem.property(),
        states,
        letters,
        whole ? "exactly" : "at least",
        summary.best().size(),
        whole ? "Exhaustive" : "Not exhaustive",
        summary.unitsDone(),
        strategy.unitCount(),
        summary.tables());
    if (summary.best().size() > 0) {
      Language language = Language.of(summary.best().toAutomaton(letters));
      StringWriter att = new StringWriter();
      LanguageWriter.of(Format.ATT).write(language, att);
      System.out.print(
          "The engine confirms it: " + language.decide(problem.property()) + "\n" + att);
    }
    return 0;
  }
}
