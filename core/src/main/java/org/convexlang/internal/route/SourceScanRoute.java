package org.convexlang.internal.route;

import java.util.Objects;
import org.convexlang.Kind;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.product.ProductSpec;

/**
 * Proves prefix-closure in one pass over the automaton as it was given, before anything is
 * prepared. If no arc leads from a state that rejects to one that accepts, then a run that ends in
 * acceptance has been accepting all along. O(arcs).
 */
final class SourceScanRoute extends Route {
  private final ProductSpec spec;

  SourceScanRoute(Policy.Row row, PropertyProblem problem, Plan plan) {
    super(row, problem, plan);
    this.spec = problem.spec;
  }

  @Override
  boolean mayAddTo(Finding known) {
    return spec.isPrefix() && spec.kind() == Kind.CLOSED && !known.hasVerdict();
  }

  @Override
  Finding resume(Finding known, long allowance) {
    SourceNfa source = Objects.requireNonNull(forms(problem.source)).source();
    for (int arc = 0; arc < source.arcCount(); arc++) {
      if (!source.isAccepting(source.source(arc)) && source.isAccepting(source.target(arc))) {
        return retire(Finding.NOTHING);
      }
    }
    return Finding.HOLDS;
  }
}
