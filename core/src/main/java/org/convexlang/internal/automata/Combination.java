package org.convexlang.internal.automata;

import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.internal.limit.Budget;

/**
 * Boolean operations on automata over the same letters. The right one is determinised only as far
 * as the left one leads, so two DFAs take O(states × states × letters).
 */
public final class Combination {
  private Combination() {}

  /** Returns the words of an automaton with no ε-move that another rejects. */
  public static Nfa difference(Nfa left, Nfa right, Budget budget) {
    return filter(left, new LazyDfa(right, budget), false, budget);
  }

  /** Returns the words of an automaton with no ε-move that another accepts too. */
  public static Nfa intersection(Nfa left, Nfa right, Budget budget) {
    return filter(left, new LazyDfa(right, budget), true, budget);
  }

  private static Nfa filter(Nfa left, LazyDfa right, boolean wanted, Budget budget) {
    // The right state is kept plus one, which leaves 0 for having fallen out of it.
    TupleIndex pairs = new TupleIndex();
    pairs.add(Nfa.START, right.start() + 1, 0, 0);
    Nfa.Builder result = new Nfa.Builder(left.letterCount());
    for (int pair = 0; pair < pairs.size(); pair++) {
      int state = pairs.get(pair, 0);
      int other = pairs.get(pair, 1) - 1;
      for (int arc = left.firstArc(state); arc < left.endArc(state); arc++) {
        int next = right.step(other, left.letter(arc));
        if (next != Nfa.NONE || !wanted) {
          result.arc(left.letter(arc), pairs.add(left.target(arc), next + 1, 0, 0));
        }
      }
      result.endState(left.isAccepting(state) && right.isAccepting(other) == wanted);
      budget.spend(left.endArc(state) - left.firstArc(state));
      budget.checkStates(pairs.size());
      budget.checkMemory(pairs.bytes() + result.bytes());
    }
    return result.build();
  }
}
