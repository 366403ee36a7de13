package org.convexlang.internal.route;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.codes.TwoFactorisations;
import org.convexlang.internal.graph.ImplicitGraph;
import org.convexlang.internal.limit.Budget;

/**
 * Whether no word splits into members in two ways. A witness is a shortest word that does, and its
 * steps have the cuts of {@link TwoFactorisations} in place of their readers.
 */
final class DecodabilityProblem extends WalkProblem {
  DecodabilityProblem(FormSource source, Budget budget) {
    super(source, budget);
  }

  @Override
  ImplicitGraph graph(Nfa nfa, Budget allowed) {
    return new TwoFactorisations(nfa, allowed);
  }

  @Override
  boolean needsSubsets() {
    return false;
  }
}
