package org.convexlang.internal.route;

import java.util.BitSet;
import java.util.Objects;
import org.convexlang.Finiteness;
import org.convexlang.Kind;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.graph.GrowingGraph;
import org.convexlang.internal.graph.ImplicitGraph;
import org.convexlang.internal.graph.UsefulCycles;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Corridors;
import org.convexlang.internal.product.ProductNfa;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.WitnessPath;
import org.jspecify.annotations.Nullable;

/**
 * Decides on packed arrays whether a product accepts infinitely many words (§2.5). A useful cycle
 * in any part of it proves that it does, and the likeliest place for one is beside a witness's
 * path. So the graph grows outwards from there, and is tested each time that the work on it has
 * doubled: O(vertices + edges) in all.
 */
final class CycleRoute extends SearchRoute<CycleRoute.Growth> {
  /**
   * Counting over subsets can go on for ever, and the verdict is in hand; so by default it stops.
   */
  private static final int MAX_VERTICES_OVER_SUBSETS = 300_000;

  private static final int MAX_SEEDS = 64;

  /** Finding the states on a path takes about so many steps for each letter. */
  private static final long STEPS_PER_LETTER = 8;

  private static final long FIRST_GROWTH = 500;

  /** A product, the part of it that has been built, and the vertices there on a witness's path. */
  record Growth(ProductNfa product, GrowingGraph graph, BitSet seeds) {}

  private final ProductSpec spec;

  CycleRoute(Policy.Row row, PropertyProblem problem, Plan plan) {
    super(row, problem, plan);
    this.spec = problem.specFor(row);
  }

  @Override
  boolean mayAddTo(Finding known) {
    return known.finiteness() == Finiteness.UNKNOWN;
  }

  @Override
  @Nullable Growth begin(LetteredNfa on, Finding known, long allowance) {
    if (!known.needsCounting()) {
      return null;
    }
    // The one-step product has the same words w, and is the smaller.
    ProductNfa product =
        (hasOneStep() ? spec.oneStep(on.nfa(), budget) : spec.reduced(on.nfa(), budget)).thinned();
    ImplicitGraph rule = product;
    if (known.bound().w() > on.nfa().stateCount()) {
      rule = Corridors.of(product, budget).<ImplicitGraph>map(ways -> ways).orElse(product);
    }
    Budget capped =
        product.hasSubsets() ? budget.cappedByDefault(MAX_VERTICES_OVER_SUBSETS) : budget;
    return new Growth(product, new GrowingGraph(rule, capped), new BitSet());
  }

  private boolean hasOneStep() {
    return spec.kind() == Kind.CONVEX && spec.isClassic();
  }

  @Override
  Finding advance(Growth growth, LetteredNfa on, Finding known, long allowance) {
    GrowingGraph graph = growth.graph();
    WitnessPath witness = Objects.requireNonNull(known.witness());
    long pathSteps = STEPS_PER_LETTER * witness.lengths().w();
    for (long growing = FIRST_GROWTH; budget.spent() <= allowance; growing *= 4) {
      if (growth.seeds().isEmpty() && allowance >= pathSteps) {
        WitnessPath path = hasOneStep() ? OneStepWitness.of(spec, witness, on, budget) : witness;
        for (int[] state : growth.product().statesAlong(path, on.letters(), MAX_SEEDS)) {
          growth.seeds().set(graph.vertexOf(state[0], state[1], state[2], state[3]));
        }
      }
      long steps = Math.max(growing, graph.digraph().edgeCount() * (long) Budget.HASHED);
      boolean isWhole = graph.expandUntil(budget.spent() + steps, Integer.MAX_VALUE);
      budget.spend(graph.size() + (long) graph.digraph().edgeCount());
      BitSet knots =
          UsefulCycles.onArrays(
              graph.digraph(), vertex -> graph.isAccepting(vertex) || growth.seeds().get(vertex));
      if (isWhole || !knots.isEmpty()) {
        return Finding.counted(!knots.isEmpty());
      }
    }
    return Finding.NOTHING;
  }
}
