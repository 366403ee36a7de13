package org.convexlang.internal.route;

import org.convexlang.Kind;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.product.ProductSpec;

/**
 * Proves a prefix property of a DFA in one pass over its arcs. The prefixes of a word are the steps
 * of its run, so each property forbids some step. A search of the product is linear too, but visits
 * a large DFA in an order that misses the cache at every state.
 */
final class PrefixScanRoute extends Route {
  private final ProductSpec spec;

  PrefixScanRoute(Policy.Row row, PropertyProblem problem, Plan plan) {
    super(row, problem, plan);
    this.spec = problem.spec;
  }

  @Override
  boolean mayAddTo(Finding known) {
    return spec.isPrefix() && !known.hasVerdict();
  }

  /** A forbidden step proves nothing, since its state may be unreachable. */
  @Override
  Finding resume(Finding known, long allowance) {
    LetteredNfa trimmed = trimmed();
    if (trimmed == null) {
      return Finding.NOTHING;
    }
    Nfa dfa = trimmed.nfa();
    boolean holds = dfa.isDeterministic();
    for (int state = 0; holds && state < dfa.stateCount(); state++) {
      int arcs = dfa.endArc(state) - dfa.firstArc(state);
      holds =
          dfa.isAccepting(state)
              ? switch (spec.kind()) {
                case CLOSED -> true;
                case FREE -> arcs == 0;
                case CONVEX -> staysAccepting(dfa, state);
                case CONVERSE_CLOSED -> arcs == dfa.letterCount() && staysAccepting(dfa, state);
              }
              : spec.kind() != Kind.CLOSED;
    }
    return retire(holds ? Finding.HOLDS : Finding.NOTHING);
  }

  private static boolean staysAccepting(Nfa dfa, int state) {
    for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
      if (!dfa.isAccepting(dfa.target(arc))) {
        return false;
      }
    }
    return true;
  }
}
