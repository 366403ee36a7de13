package org.convexlang.bench;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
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
import org.convexlang.Property;
import org.convexlang.bench.contender.ConvexTrial;
import org.convexlang.bench.workload.Workload;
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

/**
 * Measures what each route earns, by deciding without it. It prints one line of tab-separated
 * values for each file and route, after a line for the file with no route left out.
 */
@Command(name = "routes", description = "Switch each route off in turn, and print what is lost.")
final class RoutesCommand implements Callable<Integer> {
  private static final double WARM_UP_SECONDS = 4;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Each is asked all sixteen properties, or one if it is named PROPERTY.*. A workload may stand in its place.")
  List<Path> files = List.of();

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "ROUTE",
      description = "The routes to try. ROUTE+ROUTE leaves out both at once. Default: all.")
  List<String> routes = Plan.routeNames();

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each run. Default: 5.")
  long timeout = 5;

  /** One run on one thread: its time, and the properties with no verdict or with part of one. */
  private record Run(double seconds, int unknown, int partial) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.4f\t%d\t%d", seconds, unknown, partial);
    }
  }

  @Override
  public Integer call() throws IOException, ReflectiveOperationException {
    System.out.println("file\twithout\tseconds\tunknown\tpartial");
    double warmedFor = 0;
    for (Path file : files) {
      String name = file.getFileName().toString();
      Automaton automaton = automatonOf(file);
      List<Property> properties = propertiesFor(name);
      do {
        warmedFor += run(automaton, properties, route -> false).seconds();
      } while (warmedFor < WARM_UP_SECONDS);
      System.out.println(name + "\tnone\t" + best(automaton, properties, route -> false));
      for (String choice : routes) {
        List<String> leftOut = Splitter.on('+').splitToList(choice);
        System.out.println(
            name + "\t" + choice + "\t" + best(automaton, properties, leftOut::contains));
      }
    }
    return 0;
  }

  private static Automaton automatonOf(Path file) throws IOException {
    return Files.exists(file) || !file.toString().contains("@")
        ? LanguageReader.defaults().read(file).language().automaton()
        : ConvexTrial.automaton(Workload.parse(file.toString(), 0).generate().get(0));
  }

  private static List<Property> propertiesFor(String file) {
    List<Property> named =
        Property.all().stream().filter(one -> file.startsWith(one.name() + ".")).toList();
    return named.isEmpty() ? Property.all() : named;
  }

  /** Returns the faster of two runs, or the first alone if it is long. */
  private Run best(Automaton automaton, List<Property> properties, Predicate<String> isLeftOut)
      throws ReflectiveOperationException {
    Run first = run(automaton, properties, isLeftOut);
    Run second = first.seconds() < 1 ? run(automaton, properties, isLeftOut) : first;
    return second.seconds() < first.seconds() ? second : first;
  }

  private Run run(Automaton automaton, List<Property> properties, Predicate<String> isLeftOut)
      throws ReflectiveOperationException {
    Reduction fresh = (Reduction) hidden(Language.of(automaton), "reduction");
    Options options = Options.defaults().withThreads(1).withTimeout(Duration.ofSeconds(timeout));
    List<Problem> asked = new ArrayList<>();
    long start = System.nanoTime();
    Budget budget = Budget.start(options);
    try (Problems problems = Problems.of(fresh, Plan.of(Engine.AUTO).without(isLeftOut), budget)) {
      for (Property property : properties) {
        asked.add(problems.property((ProductSpec) hidden(property, "spec"), budget));
      }
      problems.decide(new Planner.Observer() {});
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    int unknown = (int) asked.stream().filter(one -> !one.finding().hasVerdict()).count();
    int open = (int) asked.stream().filter(one -> !one.finding().isComplete()).count();
    return new Run(seconds, unknown, open - unknown);
  }

  /** The API offers no way to leave a route out, so this reaches past it. */
  private static Object hidden(Object facade, String accessor) throws ReflectiveOperationException {
    Method method = facade.getClass().getDeclaredMethod(accessor);
    method.setAccessible(true);
    return method.invoke(facade);
  }
}
