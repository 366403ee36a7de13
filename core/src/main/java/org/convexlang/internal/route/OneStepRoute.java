package org.convexlang.internal.route;

import java.util.function.UnaryOperator;
import org.convexlang.Kind;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.graph.GrowingGraph;
import org.convexlang.internal.product.Lengths;
import org.convexlang.internal.product.ProductNfa;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.Step;
import org.convexlang.internal.product.Track;
import org.convexlang.internal.search.BestFirstSearch;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least w and v against convexity in the {@linkplain ProductSpec#oneStep one-step
 * product}, where u follows v closely and so adds few states. For a DFA, the least u is then sought
 * in the plain product on those words w alone.
 */
final class OneStepRoute extends SearchRoute<BestFirstSearch> {
  /** The search for u, once the words w are known. */
  private @Nullable BestFirstSearch amongBestWords;

  private final ProductSpec spec;

  OneStepRoute(Policy.Row row, PropertyProblem problem, Plan plan) {
    super(row, problem, plan);
    this.spec = problem.specFor(row);
  }

  @Override
  boolean mayAddTo(Finding known) {
    return spec.kind() == Kind.CONVEX && spec.isClassic() && !known.isSettled();
  }

  @Override
  @Nullable BestFirstSearch begin(LetteredNfa on, Finding known, long allowance) {
    amongBestWords = null;
    return spec.gainsFromOneStep(on.nfa())
        ? new BestFirstSearch(spec.oneStep(on.nfa(), budget).thinned(), budget)
        : null;
  }

  @Override
  Finding advance(BestFirstSearch search, LetteredNfa on, Finding known, long allowance) {
    Nfa nfa = on.nfa();
    // Its u is one letter short of v, so it can beat a witness only in |w| or |v|.
    boolean isDone =
        search.advance(allowance, known.bound(), bound -> new Lengths(bound.w(), bound.v(), 0));
    Lengths floor = search.floor();
    Finding found =
        Finding.of(search, on, known, new Lengths(floor.w(), floor.v(), nfa.shortest(Nfa.START)));
    if (!isDone || known.and(found).isSettled()) {
      return found;
    }
    return nfa.isDeterministic()
        ? found.and(leastU(search, on, known.and(found), allowance))
        : retire(found);
  }

  private Finding leastU(BestFirstSearch search, LetteredNfa on, Finding known, long allowance) {
    BestFirstSearch inner = amongBestWords;
    if (inner == null) {
      if (!search.advance(
          allowance, known.bound(), bound -> new Lengths(bound.w(), bound.v() + 1, 0))) {
        return Finding.NOTHING;
      }
      GrowingGraph paths = new GrowingGraph(search.bestPaths(), budget);
      paths.expandUntil(Long.MAX_VALUE, Integer.MAX_VALUE);
      Track words = Track.accepting(Step.words(paths, on.nfa().letterCount()));
      ProductNfa plain = spec.reduced(on.nfa(), budget).thinned();
      inner = new BestFirstSearch(plain.with(Track.W, words), budget);
      amongBestWords = inner;
    }
    inner.advance(allowance, known.bound(), UnaryOperator.identity());
    return Finding.of(inner, on, known, inner.floor());
  }
}
