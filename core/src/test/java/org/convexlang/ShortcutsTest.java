package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.search.Thresholds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Large inputs take other routes. With the thresholds lowered, small ones take them too. */
class ShortcutsTest {
  static List<Thresholds> routes() {
    return List.of(
        // Never determinised, so that tracks which reject run on subsets.
        new Thresholds(5_000, 20_000, 0, 50_000, 64, 16_000),
        // Deepened gradually and raced by a shorter proof, as an NFA and as a DFA.
        new Thresholds(0, 20_000, 0, 50_000, 0, 1),
        new Thresholds(5_000, 20_000, 20_000, 50_000, 0, 1),
        // Put off as hard, and then decided on several threads.
        new Thresholds(5_000, 20_000, 20_000, 2, 64, 16_000),
        // Searched before they are minimised, and handed to the packed engine half way.
        new Thresholds(4, 0, 20_000, 50_000, 64, 2));
  }

  @ParameterizedTest
  @MethodSource("routes")
  void everyRouteGetsTheRightAnswers(Thresholds thresholds) {
    Random random = new Random(3);
    for (int i = 0; i < DefinitionsTest.SAMPLES; i++) {
      Sample sample = i % 2 == 0 ? Sample.randomDfa(random, 7, 3) : Sample.randomNfa(random, 6, 3);
      Reduction reduction =
          new Reduction(sample.language().automaton().arcs(), thresholds.subsets());
      Options options = Options.defaults().withThreads(3);
      // Relations that are not classic must stay right on routes that were not made for them.
      List<Property> asked = i % 8 < 2 ? Reference.PROPERTIES : Property.all();
      List<Decision> together =
          new Batch(reduction, options, thresholds, Budget.start(options)).decide(asked);
      new Reference(sample).check(together);
      for (Decision expected : together) {
        Decision alone =
            new Batch(reduction, options, thresholds, Budget.start(options))
                .decide(List.of(expected.property()))
                .get(0);
        assertThat(alone).as("%s", sample).hasToString(expected.toString());
      }
    }
  }
}
