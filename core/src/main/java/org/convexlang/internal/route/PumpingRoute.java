package org.convexlang.internal.route;

import java.util.Arrays;
import java.util.BitSet;
import org.convexlang.Engine;
import org.convexlang.LimitException;
import org.convexlang.internal.grammar.GrammarAutomata;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Step;
import org.convexlang.internal.product.Track;
import org.convexlang.internal.product.WitnessPath;

/**
 * Shows that an infinite context-free language is not subword-free, by the two words that the
 * pumping lemma gives. They are not shown to be a minimal witness. About linear in the grammar and
 * the words.
 */
final class PumpingRoute extends Route {
  private final GrammarAutomata grammar;

  PumpingRoute(Policy.Row row, Problem problem, GrammarAutomata grammar, Plan plan) {
    super(row, problem, plan);
    this.grammar = grammar;
  }

  @Override
  Engine engine() {
    // JGraphT finds the derivation that is pumped.
    return Engine.GRAPH;
  }

  @Override
  boolean mayAddTo(Finding known) {
    return !known.hasVerdict();
  }

  @Override
  Finding resume(Finding known, long allowance) {
    BitSet unpumped = new BitSet();
    int[] steps;
    try {
      steps = Budget.guard(() -> grammar.pumping().pumpedWord(unpumped, budget));
    } catch (LimitException e) {
      // The verdict needs no witness, which may be too long to spell.
      return retire(Finding.FAILS_WITHOUT_WITNESS, e.limit());
    }
    Arrays.setAll(steps, place -> Step.of(steps[place], unpumped.get(place) ? Track.V : Track.W));
    return retire(
        Finding.fails(new WitnessPath(steps, grammar.letters())).and(Finding.counted(true)));
  }
}
