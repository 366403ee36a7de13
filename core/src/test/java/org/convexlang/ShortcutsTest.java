package org.convexlang;

import java.util.List;
import java.util.Random;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.search.Decider;
import org.convexlang.internal.search.Thresholds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Large inputs take other routes. With the thresholds lowered, small ones take them too. */
class ShortcutsTest {
  static List<Thresholds> routes() {
    return List.of(
        // Never determinised, so that tracks which reject run on subsets.
        new Thresholds(5_000, 20_000, 0),
        // Searched before they are minimised, and handed to the packed engine half way.
        new Thresholds(4, 0, 20_000));
  }

  @ParameterizedTest
  @MethodSource("routes")
  void everyRouteGetsTheRightAnswers(Thresholds thresholds) {
    Random random = new Random(3);
    for (int i = 0; i < DefinitionsTest.SAMPLES; i++) {
      Sample sample = i % 2 == 0 ? Sample.randomDfa(random, 7, 3) : Sample.randomNfa(random, 6, 3);
      Reduction reduction =
          new Reduction(sample.language().automaton().arcs(), thresholds.subsets());
      Budget budget = Budget.start(Options.defaults());
      new Reference(sample)
          .check(
              Property.all().stream()
                  .map(
                      property ->
                          new Decision(
                              property,
                              Decider.decide(
                                  reduction,
                                  property.blueprint(),
                                  Engine.AUTO,
                                  thresholds,
                                  budget)))
                  .toList());
    }
  }
}
