package org.convexlang.bench;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.convexlang.Automaton;
import org.convexlang.Engine;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.route.Plan;
import org.convexlang.internal.route.Planner;
import org.convexlang.internal.route.Problem;
import org.convexlang.internal.route.Problems;
import org.convexlang.io.LanguageReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures what each route earns, by asking all sixteen properties without it. */
@Command(name = "routes", description = "Switch each route off in turn, and print what is lost.")
final class RoutesCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files that Convex reads.")
  List<Path> files = List.of();

  @Option(names = "--only", split = ",", paramLabel = "ROUTE", description = "Default: all.")
  List<String> routes = Plan.routeNames();

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each run. Default: 10.")
  long timeout = 10;

  /** One run on one thread: its time, and the properties with no verdict or with part of one. */
  private record Run(double seconds, int unknown, int partial) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.3f\t%d\t%d", seconds, unknown, partial);
    }
  }

  @Override
  public Integer call() throws IOException, ReflectiveOperationException {
    System.out.println("file\twithout\tseconds\tunknown\tpartial");
    for (Path file : files) {
      Automaton automaton = LanguageReader.defaults().read(file).language().automaton();
      // The first run warms the JVM.
      run(automaton, name -> false);
      System.out.println(file.getFileName() + "\tnone\t" + run(automaton, name -> false));
      for (String route : routes) {
        System.out.println(
            file.getFileName() + "\t" + route + "\t" + run(automaton, route::equals));
      }
    }
    return 0;
  }

  private Run run(Automaton automaton, Predicate<String> isLeftOut)
      throws ReflectiveOperationException {
    // The API offers no way to leave a route out, so this reaches past it.
    Method reduction = Language.class.getDeclaredMethod("reduction");
    reduction.setAccessible(true);
    Reduction fresh = (Reduction) reduction.invoke(Language.of(automaton));
    Options options = Options.defaults().withThreads(1).withTimeout(Duration.ofSeconds(timeout));
    List<Problem> asked = new ArrayList<>();
    long start = System.nanoTime();
    Budget budget = Budget.start(options);
    try (Problems problems = Problems.of(fresh, Plan.of(Engine.AUTO).without(isLeftOut), budget)) {
      for (ProductSpec spec : ProductSpec.classic()) {
        asked.add(problems.property(spec, budget));
      }
      problems.decide(new Planner.Observer() {});
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    int unknown = (int) asked.stream().filter(one -> !one.finding().hasVerdict()).count();
    int open = (int) asked.stream().filter(one -> !one.finding().isComplete()).count();
    return new Run(seconds, unknown, open - unknown);
  }
}
