package org.convexlang.internal.route;

import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.jspecify.annotations.Nullable;

/**
 * A route that searches some product of its {@link Subject}, and starts again when that changes.
 *
 * @param <S> the search that is under way
 */
abstract class SearchRoute<S> extends Route {
  final ProductProblem products;

  private @Nullable Nfa automaton;
  private @Nullable S search;
  private long offered;

  SearchRoute(Policy.Row row, ProductProblem problem, Plan plan) {
    super(row, problem, plan);
    this.products = problem;
  }

  /** Returns a new search, or null if there is nothing to do on this automaton yet. */
  abstract @Nullable S begin(LetteredNfa on, Finding known, long steps);

  /** Goes on until the route has spent about so many steps, which the policy has weighed. */
  abstract Finding advance(S ongoing, LetteredNfa on, Finding known, long steps);

  /** Returns the allowance of the present turn, before the policy has weighed it. */
  final long offered() {
    return offered;
  }

  @Override
  final Finding resume(Finding known, long allowance) {
    LetteredNfa best = products.automatonFor(this);
    // A search cannot pause within a vertex, so it waits until it is allowed one vertex's moves.
    if (best == null || best.nfa().mostPairs() > allowance) {
      return Finding.NOTHING;
    }
    offered = allowance;
    long steps = Policy.steps(this, allowance, best.nfa(), known);
    boolean isReversed = row.subject() == Subject.REVERSED;
    Finding facing = isReversed ? known.reversed() : known;
    if (search == null || !best.nfa().equals(automaton)) {
      search = null;
      budget.release();
      automaton = best.nfa();
      search = begin(best, facing, steps);
    }
    Finding found = search == null ? Finding.NOTHING : advance(search, best, facing, steps);
    return isReversed ? found.reversed() : found;
  }
}
