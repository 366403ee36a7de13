package org.convexlang.internal.search;

import java.util.stream.IntStream;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.Step;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether one automaton's words are all another's, by an {@link EmptinessSearch} with
 * antichains.
 */
public final class Inclusion {
  private Inclusion() {}

  /**
   * Returns a word that only the smaller automaton accepts, or null. Takes automata over the same
   * letters, with no ε-move and no dead state.
   */
  public static int @Nullable [] counterexample(Nfa smaller, Nfa larger, Budget budget) {
    EmptinessSearch search =
        new EmptinessSearch(ProductSpec.difference(smaller, larger, budget), budget);
    search.advance(Long.MAX_VALUE);
    return search
        .steps()
        .map(steps -> IntStream.of(steps).map(Step::letter).toArray())
        .orElse(null);
  }
}
