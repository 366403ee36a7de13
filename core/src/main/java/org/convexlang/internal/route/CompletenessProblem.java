package org.convexlang.internal.route;

import org.convexlang.Verdict;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.codes.AddableWords;
import org.convexlang.internal.graph.ImplicitGraph;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductSpec;

/**
 * Whether a free language can take no more words. A witness is a shortest word that could be added.
 */
final class CompletenessProblem extends WalkProblem {
  private final ProductSpec free;
  private final Problem freeness;

  CompletenessProblem(ProductSpec free, Problem freeness, FormSource source, Budget budget) {
    super(source, budget);
    this.free = free;
    this.freeness = freeness;
  }

  @Override
  ImplicitGraph graph(Nfa nfa, Budget allowed) {
    return new AddableWords(nfa, free.properPattern(), allowed);
  }

  @Override
  boolean needsSubsets() {
    return true;
  }

  @Override
  boolean mayStart() {
    return freeness.finding.verdict() == Verdict.HOLDS;
  }

  /** Nothing is wanted of a language that is not free. */
  @Override
  boolean isSolved() {
    return freeness.finding.verdict() == Verdict.FAILS || super.isSolved();
  }
}
