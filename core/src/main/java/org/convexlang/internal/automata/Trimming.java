package org.convexlang.internal.automata;

/**
 * Removes the states from which nothing is accepted, in O(states + arcs). Unreachable states may
 * stay, since a search from the start never meets them.
 */
public final class Trimming {
  private Trimming() {}

  /** Returns the automaton with no dead state, but for the start of an empty language. */
  public static Nfa trim(Nfa nfa) {
    RemainingLengths lengths = nfa.lengths();
    if (lengths.liveCount() == nfa.stateCount()) {
      return nfa;
    }
    if (nfa.isEmpty()) {
      return Nfa.empty(nfa.letterCount());
    }
    int[] renamed = new int[nfa.stateCount()];
    int count = 0;
    for (int state = 0; state < renamed.length; state++) {
      renamed[state] = lengths.shortest(state) == RemainingLengths.UNBOUNDED ? Nfa.NONE : count++;
    }
    Nfa.Builder trimmed = new Nfa.Builder(nfa.letterCount(), nfa.arcCount());
    for (int state = 0; state < renamed.length; state++) {
      if (renamed[state] != Nfa.NONE) {
        for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
          if (renamed[nfa.target(arc)] != Nfa.NONE) {
            trimmed.arc(nfa.letter(arc), renamed[nfa.target(arc)]);
          }
        }
        trimmed.endState(nfa.isAccepting(state));
      }
    }
    return trimmed.build();
  }
}
