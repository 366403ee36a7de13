package org.convexlang.internal.route;

import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductNfa;
import org.jspecify.annotations.Nullable;

/** A problem that holds exactly when some product of its automaton accepts nothing. */
abstract class ProductProblem extends Problem {
  ProductProblem(FormSource source, Budget budget, Plan.Goal goal) {
    super(source, budget, goal);
  }

  /** Returns the automaton for a route to search, or null if there is none so far. */
  @Nullable LetteredNfa automatonFor(Route route) {
    return route.row.subject().of(route, source, needsSubsets());
  }

  /** Returns the product whose least accepting path spells the minimal witness. */
  abstract ProductNfa product(Policy.Row row, LetteredNfa on, Budget allowed);

  /** Returns whether the product of an NFA runs on subsets of its states. */
  abstract boolean needsSubsets();

  /** Returns whether the longest word of each witness is accepted by the automaton. */
  abstract boolean hasMembersForWitnesses();
}
