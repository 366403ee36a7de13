package org.convexlang.internal.route;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.graph.ImplicitGraph;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Step;
import org.jspecify.annotations.Nullable;

/**
 * A problem that fails exactly when some walk in a graph accepts. A shortest one is the witness.
 */
abstract class WalkProblem extends Problem {
  WalkProblem(FormSource source, Budget budget) {
    super(source, budget, Plan.Goal.MINIMAL_WITNESS);
  }

  /** Returns the graph. Its labels are laid out as {@link Step}s, so that a walk spells a word. */
  abstract ImplicitGraph graph(Nfa nfa, Budget allowed);

  /** Returns whether the graph of an NFA runs on subsets of its states. */
  abstract boolean needsSubsets();

  @Override
  final @Nullable Route route(Policy.Row row, Plan plan) {
    boolean searches = row.method() == Policy.Method.GRAPH || row.method() == Policy.Method.PACKED;
    return searches && row.subject() == Subject.SMALLEST ? new WalkRoute(row, this, plan) : null;
  }
}
