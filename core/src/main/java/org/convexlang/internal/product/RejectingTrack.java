package org.convexlang.internal.product;

import org.convexlang.internal.automata.Nfa;

/** The complement of a partial DFA: a missing arc leads to one more state, which is never left. */
final class RejectingTrack implements Track {

  private final Nfa dfa;
  private final int dead;
  private final int start;

  RejectingTrack(Nfa dfa, int start) {
    this.dfa = dfa;
    this.dead = dfa.stateCount();
    this.start = start == Nfa.NONE ? dead : start;
  }

  Nfa dfa() {
    return dfa;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public boolean isSatisfied(int state) {
    return state == dead || !dfa.isAccepting(state);
  }

  @Override
  public int successors(int state, int letter, int[] out) {
    int target = state == dead ? Nfa.NONE : dfa.step(state, letter);
    out[0] = target == Nfa.NONE ? dead : target;
    return 1;
  }

  @Override
  public boolean isTotal() {
    return true;
  }

  @Override
  public int nextLetter(int state, int letter) {
    if (state == dead) {
      return Integer.MAX_VALUE;
    }
    int arc = dfa.seek(state, letter);
    return arc < dfa.endArc(state) ? dfa.letter(arc) : Integer.MAX_VALUE;
  }

  @Override
  public int lettersNeeded(int state, int atLeast) {
    return isSatisfied(state) ? atLeast : Math.max(atLeast, dfa.shortestRejected(state));
  }

  @Override
  public boolean excludes(int state, Track other, int otherState) {
    return state == otherState && AcceptingTrack.follows(other, dfa);
  }

  @Override
  public int[] automatonStates(int state) {
    return state == dead ? new int[0] : new int[] {state};
  }
}
