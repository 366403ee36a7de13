package org.convexlang.internal.route;

import org.convexlang.Engine;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Preparer;
import org.convexlang.internal.automata.StateGraph;
import org.convexlang.internal.graph.GrowingGraph;
import org.convexlang.internal.graph.ShortestWalk;
import org.convexlang.internal.graph.UsefulCycles;
import org.convexlang.internal.product.ProductGraph;
import org.convexlang.internal.product.WitnessPath;
import org.convexlang.internal.search.GraphSearch;
import org.jspecify.annotations.Nullable;

/**
 * The paper's method (§2), with JGraphT's algorithms. The product is a directed multigraph that
 * accepts the longest word w of every witness. Breadth-first search says whether it accepts any and
 * finds a shortest; Dijkstra's algorithm picks the {@linkplain GraphSearch least} v and u; and
 * strongly connected components say whether there are {@linkplain UsefulCycles infinitely many}
 * (§2.5). O(edges × log vertices).
 */
final class GraphRoute extends Route {
  /** The steps that the first look for a cycle may add to the graph. */
  private static final long FIRST_GROWTH = 200;

  private final ProductProblem products;
  private @Nullable Search search;

  /** Whether JGraphT has looked for a cycle in the automaton itself. */
  private boolean hasTriedTheAutomaton;

  /** The product of an automaton, and the search of it. */
  private record Search(LetteredNfa automaton, ProductGraph product, GraphSearch paths) {}

  GraphRoute(Policy.Row row, ProductProblem problem, Plan plan) {
    super(row, problem, plan);
    this.products = problem;
  }

  @Override
  Engine engine() {
    return Engine.GRAPH;
  }

  @Override
  boolean mayAddTo(Finding known) {
    return !known.isComplete();
  }

  @Override
  Finding resume(Finding known, long offered) {
    Search ongoing = search == null ? begin(known, offered) : search;
    if (ongoing == null) {
      return Finding.NOTHING;
    }
    search = ongoing;
    long allowance = Policy.steps(this, offered, ongoing.automaton().nfa(), known);
    int maxVertices = plan.graphVertices();
    if (!ongoing.paths().advance(allowance, maxVertices)) {
      return ongoing.product().size() > maxVertices ? retire(Finding.NOTHING) : Finding.NOTHING;
    }
    if (ongoing.paths().isEmpty()) {
      return Finding.HOLDS;
    }
    if (!known.isSettled()) {
      // The verdict is handed in before counting, which may meet a limit.
      return Finding.failsMinimally(
          new WitnessPath(ongoing.paths().leastSteps(), ongoing.automaton().letters()));
    }
    return count(ongoing, allowance);
  }

  private @Nullable Search begin(Finding known, long allowance) {
    Preparer forms = forms(problem.source);
    LetteredNfa automaton =
        forms == null ? null : forms.get(Form.TRIMMED, allowance, budget).orElse(null);
    if (forms == null || automaton == null) {
      return null;
    }
    // A product with no subsets is polynomial for an NFA as it stands.
    if (products.needsSubsets() || automaton.nfa().isDeterministic()) {
      automaton =
          forms
              .tryToGet(Form.MINIMAL, Policy.stepsForTheGraphsDfa(allowance, plan), budget)
              .orElse(automaton);
    }
    // A search cannot pause within a vertex, so it waits until it is allowed one vertex's moves.
    if (automaton.nfa().mostPairs() > Policy.steps(this, allowance, automaton.nfa(), known)) {
      return null;
    }
    ProductGraph product = new ProductGraph(products.product(row, automaton, budget), budget);
    return new Search(automaton, product, new GraphSearch(product, budget));
  }

  /**
   * A useful cycle in any part of the product proves that there are infinitely many witnesses. So
   * the graph is tested each time that the work on it has tripled.
   */
  private Finding count(Search done, long allowance) {
    ProductGraph product = done.product();
    int maxVertices = plan.graphVertices();
    for (long growth = FIRST_GROWTH; budget.spent() <= allowance; growth = 2 * budget.spent()) {
      boolean isWhole = product.expandUntil(budget.spent() + growth, maxVertices);
      if (!UsefulCycles.byJGraphT(product).isEmpty()) {
        return Finding.counted(true);
      } else if (isWhole || hasFiniteLanguage(done)) {
        return Finding.counted(false);
      } else if (product.size() > maxVertices) {
        return retire(Finding.NOTHING);
      }
    }
    return Finding.NOTHING;
  }

  /**
   * A large product need not be built to its end if w runs on an automaton with no cycle. JGraphT
   * tests that on the graph of the automaton, once the product has grown past its usual size.
   */
  private boolean hasFiniteLanguage(Search done) {
    if (hasTriedTheAutomaton
        || !plan.isGraphAlone()
        || done.product().size() <= ShortestWalk.GRAPH_VERTICES
        || !products.hasMembersForWitnesses()) {
      return false;
    }
    hasTriedTheAutomaton = true;
    GrowingGraph states = new GrowingGraph(new StateGraph(done.automaton().nfa()), budget);
    states.expandUntil(Long.MAX_VALUE, Integer.MAX_VALUE);
    return UsefulCycles.byJGraphT(states).isEmpty();
  }
}
