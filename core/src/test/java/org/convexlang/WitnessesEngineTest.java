package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.operation.OffendingWords;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A class is loaded when it is first used, which shows whose algorithms list and pump. */
class WitnessesEngineTest {
  /** Loads everything but the JDK anew, and notes what it loads. */
  private static final class NotingLoader extends ClassLoader {
    final List<String> loaded = new ArrayList<>();

    NotingLoader() {
      super(null);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try (InputStream in = getSystemResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] bytes = in.readAllBytes();
        loaded.add(name);
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  /** Decides on packed arrays, so that any use of JGraphT is that of the task. */
  public static final class Errand implements BiFunction<String, String, String> {
    @Override
    public String apply(String task, String engine) {
      Language language = Language.regex("a|bbb|c(bbb|a)d+");
      Decision decision =
          language.decide(
              Property.free(Relation.FACTOR), Options.defaults().withEngine(Engine.PACKED));
      Budget budget = Budget.start(Options.defaults().withEngine(Engine.valueOf(engine)));
      Witnesses witnesses = new Witnesses(language, decision, OffendingWords.PATIENCE, budget);
      return task.equals("pump")
          ? witnesses.pump().orElseThrow().y().text()
          : witnesses.stream().limit(4).map(witness -> witness.v().text()).toList().toString();
    }
  }

  private static List<String> classesFor(String task, Engine engine, String answer)
      throws ReflectiveOperationException {
    NotingLoader loader = new NotingLoader();
    Class<?> errand = loader.loadClass(Errand.class.getName());
    assertThat(
            errand
                .getMethod("apply", String.class, String.class)
                .invoke(errand.getConstructor().newInstance(), task, engine.name()))
        .isEqualTo(answer);
    return loader.loaded;
  }

  @ParameterizedTest
  @CsvSource({
    "pump, d, org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector",
    "list, '[a, a, a, bbb]', org.jgrapht.alg.shortestpath.DijkstraShortestPath"
  })
  void jGraphTAnswersAnOrdinaryInputUnlessThePackedEngineIsChosen(
      String task, String answer, String algorithm) throws ReflectiveOperationException {
    assertThat(classesFor(task, Engine.AUTO, answer)).contains(algorithm);
    assertThat(classesFor(task, Engine.PACKED, answer)).doesNotContain(algorithm);
  }
}
