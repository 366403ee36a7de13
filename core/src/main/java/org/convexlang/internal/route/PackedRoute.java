package org.convexlang.internal.route;

import java.util.function.UnaryOperator;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.product.Lengths;
import org.convexlang.internal.search.BestFirstSearch;

/** Searches the product that spells the minimal witness best first, on packed arrays. */
final class PackedRoute extends SearchRoute<BestFirstSearch> {
  PackedRoute(Policy.Row row, ProductProblem problem, Plan plan) {
    super(row, problem, plan);
  }

  @Override
  boolean mayAddTo(Finding known) {
    return !known.isSettled();
  }

  @Override
  BestFirstSearch begin(LetteredNfa on, Finding known, long steps) {
    return new BestFirstSearch(products.product(row, on, budget), budget);
  }

  @Override
  Finding advance(BestFirstSearch search, LetteredNfa on, Finding known, long steps) {
    UnaryOperator<Lengths> enough = bound -> known.floor().isBelow(bound) ? bound : Lengths.ZERO;
    boolean isDone = search.advance(steps, known.bound(), enough);
    if (!isDone && budget.spent() > on.nfa().arcCount()) {
      search.useCorridors();
    }
    // The queue may widen at any time, so further steps are taken a part at a time.
    for (long more = steps; !isDone && more < Policy.stepsWithQueue(search.width(), offered()); ) {
      more = 2 * more + 1;
      isDone = search.advance(more, known.bound(), enough);
    }
    return Finding.of(search, on, known, search.floor());
  }
}
