package org.convexlang.internal.route;

import org.convexlang.Engine;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Preparer;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One named way to learn something about a problem. An instance works on one problem, keeps its
 * place between turns, and counts its steps on a budget of its own. Making one must cost nothing.
 */
abstract class Route {
  final Policy.Row row;
  final Problem problem;
  final Plan plan;
  final Budget budget;

  private boolean isRetired;
  private @Nullable Limit limit;

  Route(Policy.Row row, Problem problem, Plan plan) {
    this.row = row;
    this.problem = problem;
    this.plan = plan;
    this.budget = problem.budget.fork();
  }

  /** Returns what does the route's searching. */
  Engine engine() {
    return Engine.PACKED;
  }

  /**
   * Returns whether the route may add to what is known, now or later. The answer depends on the
   * problem and the finding alone, and once it is no, it stays no as more is learnt.
   */
  abstract boolean mayAddTo(Finding known);

  /**
   * Goes on until it has spent about this many steps in all of its turns together, or as many as
   * {@link Policy#steps} makes of them.
   *
   * @throws LimitException if a limit is reached, after which it gets no other turn
   */
  abstract Finding resume(Finding known, long allowance);

  /** Ends the route, and returns the last thing that it found. */
  final Finding retire(Finding last) {
    isRetired = true;
    return last;
  }

  /** Ends a route that has found something, though a limit kept it from finding all. */
  final Finding retire(Finding last, Limit reached) {
    limit = reached;
    return retire(last);
  }

  final boolean isRetired() {
    return isRetired;
  }

  /** Returns the limit with which the route has retired. */
  final @Nullable Limit limit() {
    return limit;
  }

  /** Returns the forms of an automaton, or null if that is too costly to build so far. */
  final @Nullable Preparer forms(FormSource source) {
    return source.within(Math.max(problem.preparation, plan.openingSteps()), budget);
  }

  /** Returns the problem's trimmed automaton if the round allows for it, or else null. */
  final @Nullable LetteredNfa trimmed() {
    Preparer forms = forms(problem.source);
    return forms == null ? null : forms.get(Form.TRIMMED, problem.preparation, budget).orElse(null);
  }
}
