package org.convexlang.internal.product;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.StateOrder;
import org.convexlang.internal.automata.Subsets;
import org.convexlang.internal.limit.Budget;

/** The complement of an NFA. Every run must fail, so the track's state is the set of them all. */
final class SubsetTrack implements Track {
  private final Nfa nfa;
  private final Subsets subsets;

  SubsetTrack(Nfa nfa, int start, Budget budget) {
    this.nfa = nfa;
    this.subsets = new Subsets(nfa, start, budget);
  }

  @Override
  public int start() {
    return subsets.start();
  }

  @Override
  public boolean isSatisfied(int state) {
    return !subsets.isAccepting(state);
  }

  @Override
  public int successors(int state, int letter, int[] out) {
    out[0] = subsets.step(state, letter);
    return 1;
  }

  @Override
  public boolean isTotal() {
    return true;
  }

  @Override
  public int nextLetter(int state, int letter) {
    return state == Subsets.EMPTY ? Integer.MAX_VALUE : letter;
  }

  @Override
  public int lettersNeeded(int state, int atLeast) {
    return Math.max(atLeast, subsets.shortestRejected(state));
  }

  @Override
  public boolean excludes(int state, Track other, int otherState) {
    if (AcceptingTrack.follows(other, nfa)) {
      StateOrder order = nfa.order();
      for (int member : subsets.members(state)) {
        if (member == otherState || (order != null && order.isBelow(otherState, member))) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public int[] automatonStates(int state) {
    return subsets.members(state);
  }

  @Override
  public Subsets rejectingSubsets() {
    return subsets;
  }

  @Override
  public long bytes() {
    return subsets.bytes();
  }
}
