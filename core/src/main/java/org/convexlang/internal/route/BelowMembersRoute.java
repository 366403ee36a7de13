package org.convexlang.internal.route;

import org.convexlang.Kind;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.search.EmptinessSearch;
import org.jspecify.annotations.Nullable;

/**
 * Proves a DFA suffix-convex or factor-convex in a product that needs no w, but only the knowledge
 * that v lies below some member. If that product accepts, it spells no witness.
 */
final class BelowMembersRoute extends SearchRoute<EmptinessSearch> {
  private final ProductSpec spec;

  BelowMembersRoute(Policy.Row row, PropertyProblem problem, Plan plan) {
    super(row, problem, plan);
    this.spec = problem.spec;
  }

  /** The closure under subwords has too many subsets, and that under prefixes saves nothing. */
  @Override
  boolean mayAddTo(Finding known) {
    return spec.kind() == Kind.CONVEX
        && spec.isClassic()
        && !spec.isPrefix()
        && !spec.isSubword()
        && !known.hasVerdict();
  }

  /** Building the closure cannot pause, so it waits until it can be paid for. */
  @Override
  @Nullable EmptinessSearch begin(LetteredNfa on, Finding known, long steps) {
    return on.nfa().isDeterministic() && offered() >= on.nfa().arcCount()
        ? new EmptinessSearch(spec.belowMembers(on.nfa(), budget), budget)
        : null;
  }

  @Override
  Finding advance(EmptinessSearch search, LetteredNfa on, Finding known, long steps) {
    if (!search.advance(steps)) {
      return Finding.NOTHING;
    }
    return retire(search.steps().isEmpty() ? Finding.HOLDS : Finding.NOTHING);
  }
}
