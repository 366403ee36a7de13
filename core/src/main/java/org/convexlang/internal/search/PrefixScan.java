package org.convexlang.internal.search;

import org.convexlang.Kind;
import org.convexlang.internal.automata.Nfa;

/**
 * Proves a prefix property of a DFA in one pass over its arcs. The prefixes of a word are the steps
 * of its run, so each property forbids some step. A search of the product is linear too, but visits
 * a large DFA in an order that misses the cache at every state.
 */
final class PrefixScan {
  private PrefixScan() {}

  /** False means only that this test does not tell, since the state at fault may be unreachable. */
  static boolean proves(Kind kind, Nfa dfa) {
    for (int state = 0; state < dfa.stateCount(); state++) {
      int arcs = dfa.endArc(state) - dfa.firstArc(state);
      boolean harmless =
          dfa.isAccepting(state)
              ? switch (kind) {
                case CLOSED -> true;
                case FREE -> arcs == 0;
                case CONVEX -> staysAccepting(dfa, state);
                case CONVERSE_CLOSED -> arcs == dfa.letterCount() && staysAccepting(dfa, state);
              }
              : kind != Kind.CLOSED;
      if (!harmless) {
        return false;
      }
    }
    return true;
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
