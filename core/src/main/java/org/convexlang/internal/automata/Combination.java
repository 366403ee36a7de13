package org.convexlang.internal.automata;

import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.internal.limit.Budget;

/** Runs an automaton and a DFA side by side, in O(states × states × letters). */
public final class Combination {
  private Combination() {}

  /** Returns the words of an automaton with no ε-move that a DFA rejects. */
  public static Nfa difference(Nfa left, Nfa dfa, Budget budget) {
    // The DFA's state is kept plus one, which leaves 0 for having fallen out of it.
    TupleIndex pairs = new TupleIndex();
    pairs.add(Nfa.START, Nfa.START + 1, 0, 0);
    Nfa.Builder result = new Nfa.Builder(left.letterCount());
    for (int pair = 0; pair < pairs.size(); pair++) {
      int state = pairs.get(pair, 0);
      int other = pairs.get(pair, 1) - 1;
      for (int arc = left.firstArc(state); arc < left.endArc(state); arc++) {
        int next = other == Nfa.NONE ? Nfa.NONE : dfa.step(other, left.letter(arc));
        result.arc(left.letter(arc), pairs.add(left.target(arc), next + 1, 0, 0));
      }
      result.endState(left.isAccepting(state) && (other == Nfa.NONE || !dfa.isAccepting(other)));
      budget.spend(left.endArc(state) - left.firstArc(state));
      budget.checkStates(pairs.size());
      budget.checkMemory(pairs.bytes() + result.bytes());
    }
    return result.build();
  }
}
