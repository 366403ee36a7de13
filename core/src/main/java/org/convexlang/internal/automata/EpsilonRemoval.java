package org.convexlang.internal.automata;

import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;

/**
 * Removes ε-moves by giving each state the arcs of its ε-closure. Only the start and the states
 * that a letter reaches are kept. O(states × arcs) at worst.
 */
public final class EpsilonRemoval {
  private EpsilonRemoval() {}

  public static Nfa remove(Nfa nfa, Budget budget) {
    Renumbering states = new Renumbering(nfa.stateCount(), Nfa.START);
    Nfa.Builder result = new Nfa.Builder(nfa.letterCount());
    int[] lastSeenFrom = new int[nfa.stateCount()];
    IntList stack = new IntList();
    for (int from = 1; from <= states.size(); from++) {
      boolean accepts = false;
      stack.add(states.original(from - 1));
      while (!stack.isEmpty()) {
        int state = stack.pop();
        if (lastSeenFrom[state] == from) {
          continue;
        }
        lastSeenFrom[state] = from;
        accepts |= nfa.isAccepting(state);
        budget.spend(1 + nfa.endArc(state) - nfa.firstArc(state));
        for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
          if (nfa.letter(arc) == Nfa.EPSILON) {
            stack.add(nfa.target(arc));
          } else {
            result.arc(nfa.letter(arc), states.add(skipRelays(nfa, nfa.target(arc))));
          }
        }
      }
      result.endState(accepts);
      budget.checkMemory(result.bytes());
    }
    return result.build();
  }

  /** Follows states that only hand on by ε, so that the branches of an alternation end as one. */
  private static int skipRelays(Nfa nfa, int start) {
    int state = start;
    // Relays may form a cycle, and stopping anywhere is sound.
    for (int hops = 0; hops < 64 && isRelay(nfa, state); hops++) {
      state = nfa.target(nfa.firstArc(state));
    }
    return state;
  }

  private static boolean isRelay(Nfa nfa, int state) {
    return nfa.endArc(state) - nfa.firstArc(state) == 1
        && nfa.letter(nfa.firstArc(state)) == Nfa.EPSILON
        && !nfa.isAccepting(state);
  }
}
