package org.convexlang.internal.route;

import java.util.List;
import org.convexlang.Engine;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.automata.Letter;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Preparer;
import org.convexlang.internal.graph.ShortestWalk;
import org.convexlang.internal.product.WitnessPath;
import org.jspecify.annotations.Nullable;

/**
 * Searches the graph of a {@link WalkProblem} breadth first: with JGraphT in the row of the graph,
 * and otherwise on arrays. O(vertices + edges).
 */
final class WalkRoute extends Route {
  private final WalkProblem walks;
  private @Nullable Search search;

  private record Search(List<Letter> letters, ShortestWalk walk) {}

  WalkRoute(Policy.Row row, WalkProblem problem, Plan plan) {
    super(row, problem, plan);
    this.walks = problem;
  }

  @Override
  Engine engine() {
    return row.method() == Policy.Method.GRAPH ? Engine.GRAPH : Engine.PACKED;
  }

  @Override
  boolean mayAddTo(Finding known) {
    return !known.hasVerdict();
  }

  @Override
  Finding resume(Finding known, long allowance) {
    Search ongoing = search == null ? begin(Math.max(allowance, problem.preparation)) : search;
    if (ongoing == null) {
      return Finding.NOTHING;
    }
    search = ongoing;
    int maxVertices = engine() == Engine.GRAPH ? plan.graphVertices() : Integer.MAX_VALUE;
    if (!ongoing.walk().advance(allowance, maxVertices)) {
      return ongoing.walk().size() > maxVertices ? retire(Finding.NOTHING) : Finding.NOTHING;
    }
    return ongoing
        .walk()
        .labels()
        .map(steps -> Finding.failsMinimally(new WitnessPath(steps, ongoing.letters())))
        .orElse(Finding.HOLDS);
  }

  private @Nullable Search begin(long steps) {
    Preparer forms = forms(problem.source);
    LetteredNfa on = forms == null ? null : forms.get(Form.TRIMMED, steps, budget).orElse(null);
    if (forms == null || on == null) {
      return null;
    }
    if (walks.needsSubsets()) {
      on = forms.tryToGet(Form.MINIMAL, Math.max(steps, plan.openingSteps()), budget).orElse(on);
    }
    return new Search(
        on.letters(), ShortestWalk.by(engine(), walks.graph(on.nfa(), budget), budget));
  }
}
