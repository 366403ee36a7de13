package org.convexlang.internal.automata;

import org.convexlang.internal.collect.Groups;

/** Builds an automaton for the words of a language read backwards, in O(states + arcs). */
public final class Reversal {
  private Reversal() {}

  /** Takes an automaton with no ε-move. A new start takes the place of all its accepting states. */
  public static Nfa of(Nfa nfa) {
    int[] sources = new int[nfa.arcCount()];
    int[] targets = new int[nfa.arcCount()];
    Nfa.Builder reversed = new Nfa.Builder(nfa.letterCount(), nfa.arcCount());
    for (int state = 0; state < nfa.stateCount(); state++) {
      for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
        sources[arc] = state;
        targets[arc] = nfa.target(arc);
        if (nfa.isAccepting(targets[arc])) {
          reversed.arc(nfa.letter(arc), state + 1);
        }
      }
    }
    reversed.endState(nfa.isAccepting(Nfa.START));
    Groups byTarget = new Groups(targets, nfa.stateCount());
    for (int state = 0; state < nfa.stateCount(); state++) {
      for (int at = byTarget.first(state); at < byTarget.end(state); at++) {
        reversed.arc(nfa.letter(byTarget.member(at)), sources[byTarget.member(at)] + 1);
      }
      reversed.endState(state == Nfa.START);
    }
    return Trimming.trim(reversed.build());
  }
}
