package org.convexlang.internal.product;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.RemainingLengths;

/** The complement of a partial DFA: a missing arc leads to one more state, which is never left. */
final class RejectingTrack implements Track {
  private static final byte UNIVERSAL = 1;
  private static final byte NOT_UNIVERSAL = 2;

  private final Nfa dfa;
  private final int dead;

  /** Zero for a state that has not been asked about. */
  private final byte[] universality;

  RejectingTrack(Nfa dfa) {
    this.dfa = dfa;
    this.dead = dfa.stateCount();
    this.universality = new byte[dead];
  }

  @Override
  public int start() {
    return Nfa.START;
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
  public int shortest(int state) {
    if (isSatisfied(state)) {
      return 0;
    }
    if (universality[state] == 0) {
      universality[state] = dfa.isUniversal(state) ? UNIVERSAL : NOT_UNIVERSAL;
    }
    return universality[state] == UNIVERSAL ? RemainingLengths.UNBOUNDED : 1;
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
