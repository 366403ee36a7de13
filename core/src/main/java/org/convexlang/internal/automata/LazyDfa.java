package org.convexlang.internal.automata;

import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * An automaton seen as a DFA. Its bounds are right only if it has no ε-move. Subsets are built only
 * if, and as, they are needed.
 */
public final class LazyDfa implements Stepper {
  private final Nfa nfa;
  private final @Nullable Subsets subsets;

  public LazyDfa(Nfa nfa, Budget budget) {
    this.nfa = nfa;
    this.subsets = nfa.isDeterministic() ? null : new Subsets(nfa, budget);
  }

  @Override
  public int start() {
    return subsets == null ? Nfa.START : subsets.start();
  }

  @Override
  public int step(int state, int letter) {
    if (state == Nfa.NONE) {
      return state;
    }
    if (subsets == null) {
      return nfa.step(state, letter);
    }
    int subset = subsets.step(state, letter);
    return subset == Subsets.EMPTY ? Nfa.NONE : subset;
  }

  @Override
  public boolean isAccepting(int state) {
    return state != Nfa.NONE
        && (subsets == null ? nfa.isAccepting(state) : subsets.isAccepting(state));
  }

  @Override
  public int shortest(int state) {
    if (subsets == null) {
      return nfa.lengths().shortest(state);
    }
    int least = RemainingLengths.UNBOUNDED;
    for (int member : subsets.members(state)) {
      least = Math.min(least, nfa.lengths().shortest(member));
    }
    return least;
  }

  @Override
  public int longest(int state) {
    if (subsets == null) {
      return nfa.lengths().longest(state);
    }
    int most = 0;
    for (int member : subsets.members(state)) {
      most = Math.max(most, nfa.lengths().longest(member));
    }
    return most;
  }
}
