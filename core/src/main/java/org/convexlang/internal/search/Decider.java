package org.convexlang.internal.search;

import org.convexlang.Engine;
import org.convexlang.Finiteness;
import org.convexlang.Kind;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Verdict;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.automata.RemainingLengths;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Blueprint;
import org.convexlang.internal.product.ProductGraph;
import org.convexlang.internal.product.Track;

/** Decides one property: reduces the automaton, finds the minimal witness, and then counts. */
public final class Decider {
  /**
   * Counting over subsets can go on for ever, and the verdict is in hand; so by default it stops.
   */
  private static final int SUBSET_COUNTING_STATES = 300_000;

  private final Reduction reduction;
  private final Blueprint blueprint;
  private final Engines engines;
  private final Thresholds thresholds;
  private final Finding finding = new Finding();

  private Decider(Reduction reduction, Blueprint blueprint, Engine engine, Thresholds thresholds) {
    this.reduction = reduction;
    this.blueprint = blueprint;
    this.engines = new Engines(engine, thresholds);
    this.thresholds = thresholds;
  }

  /** Never throws for a limit: the finding names it. */
  public static Finding decide(
      Reduction reduction,
      Blueprint blueprint,
      Engine engine,
      Thresholds thresholds,
      Budget budget) {
    Decider decider = new Decider(reduction, blueprint, engine, thresholds);
    try {
      budget.checkTime();
      decider.run(budget);
    } catch (LimitException e) {
      decider.finding.limit = e.limit();
    } catch (OutOfMemoryError e) {
      // The budget cannot see what else fills the heap. All that the search held is garbage now.
      decider.finding.limit = Limit.MEMORY;
    }
    decider.finding.engine = decider.engines.used();
    return decider.finding;
  }

  private void run(Budget budget) {
    LetteredNfa trimmed = reduction.trimmed(budget);
    Nfa nfa = trimmed.nfa();
    if (!nfa.isDeterministic() && blueprint.kind() == Kind.FREE) {
      searchIn(trimmed, budget);
      return;
    }
    if (nfa.isDeterministic() && nfa.arcCount() > thresholds.minimisedArcs()) {
      try {
        // A prefix product has at most one vertex for each mode and state, and so always fits.
        searchIn(trimmed, budget.capped(4L * nfa.stateCount() + 4));
        return;
      } catch (LimitException e) {
        if (e.limit() != Limit.STATES && e.limit() != Limit.MEMORY) {
          throw e;
        }
      }
    }
    searchIn(reduction.smallest(budget), budget);
  }

  private void searchIn(LetteredNfa automaton, Budget budget) {
    Nfa nfa = automaton.nfa();
    boolean oneStep = blueprint.kind() == Kind.CONVEX && nfa.isDeterministic();
    ProductGraph graph =
        new ProductGraph(
            oneStep ? blueprint.oneStep(nfa, budget) : blueprint.reduced(nfa, budget), budget);
    ShortestPaths paths = new ShortestPaths(graph);
    engines.search(paths);
    int goal = paths.goal();
    if (goal == ShortestPaths.NONE) {
      finding.verdict = Verdict.HOLDS;
      finding.finiteness = Finiteness.NONE;
      return;
    }
    int[] path = paths.pathTo(goal);
    finding.steps =
        oneStep && paths.length(goal, Track.U) > nfa.lengths().shortest(Nfa.START)
            ? InnerWordSearch.refine(paths, goal, blueprint.innerPair(nfa, budget), budget)
            : stepsOf(path, graph);
    finding.letters = automaton.letters();
    finding.verdict = Verdict.FAILS;
    finding.finiteness =
        isInfinite(nfa, graph, path, budget) ? Finiteness.INFINITE : Finiteness.FINITE;
  }

  private static int[] stepsOf(int[] path, ProductGraph graph) {
    int[] steps = new int[path.length];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = graph.digraph().step(path[i]);
    }
    return steps;
  }

  private boolean isInfinite(Nfa nfa, ProductGraph graph, int[] path, Budget budget) {
    if (nfa.lengths().longest(Nfa.START) < RemainingLengths.UNBOUNDED) {
      // In a finite language w has finitely many choices if it must be a member. If it must not,
      // then v with ever more letters added is ever further outside.
      return blueprint.kind() == Kind.CONVERSE_CLOSED;
    }
    boolean subsets = !nfa.isDeterministic() && blueprint.kind() != Kind.FREE;
    return CycleSearch.isInfinite(
        graph, path, engines, subsets ? budget.cappedByDefault(SUBSET_COUNTING_STATES) : budget);
  }
}
