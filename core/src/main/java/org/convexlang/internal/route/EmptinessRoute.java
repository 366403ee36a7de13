package org.convexlang.internal.route;

import org.convexlang.Kind;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.WitnessPath;
import org.convexlang.internal.search.EmptinessSearch;
import org.jspecify.annotations.Nullable;

/**
 * Seeks the verdict alone, in the {@linkplain ProductSpec#oneStep one-step product}. That is empty
 * exactly when the property holds, and is often far smaller than the one that spells the minimal
 * witness.
 */
final class EmptinessRoute extends SearchRoute<EmptinessSearch> {
  private final ProductSpec spec;

  EmptinessRoute(Policy.Row row, PropertyProblem problem, Plan plan) {
    super(row, problem, plan);
    this.spec = problem.spec;
  }

  @Override
  boolean mayAddTo(Finding known) {
    return spec.kind() != Kind.FREE && spec.isClassic() && !known.hasVerdict();
  }

  /** Without subsets an antichain spares nothing, and three tracks make the product cubic. */
  @Override
  @Nullable EmptinessSearch begin(LetteredNfa on, Finding known, long steps) {
    return spec.kind() == Kind.CONVEX && on.nfa().isDeterministic() && !spec.isPrefix()
        ? null
        : new EmptinessSearch(spec.oneStep(on.nfa(), budget).thinned(), budget);
  }

  @Override
  Finding advance(EmptinessSearch search, LetteredNfa on, Finding known, long steps) {
    if (!search.advance(steps)) {
      return Finding.NOTHING;
    }
    return retire(
        search
            .steps()
            .map(path -> Finding.fails(new WitnessPath(path, on.letters())))
            .orElse(Finding.HOLDS));
  }
}
