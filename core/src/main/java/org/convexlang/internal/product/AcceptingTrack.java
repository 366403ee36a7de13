package org.convexlang.internal.product;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.RemainingLengths;

/** One accepting run is proof enough, so this track guesses it and stays nondeterministic. */
final class AcceptingTrack implements Track {
  private final Nfa nfa;
  private final RemainingLengths lengths;

  AcceptingTrack(Nfa nfa) {
    this.nfa = nfa;
    this.lengths = nfa.lengths();
  }

  Nfa nfa() {
    return nfa;
  }

  /** Returns whether a track guesses a run of this automaton. */
  static boolean follows(Track track, Nfa nfa) {
    return track instanceof AcceptingTrack accepting && accepting.nfa == nfa;
  }

  @Override
  public int start() {
    return Nfa.START;
  }

  @Override
  public boolean isSatisfied(int state) {
    return nfa.isAccepting(state);
  }

  @Override
  public int nextLetter(int state, int letter) {
    int arc = nfa.seek(state, letter);
    return arc < nfa.endArc(state) ? nfa.letter(arc) : nfa.letterCount();
  }

  @Override
  public int successors(int state, int letter, int[] out) {
    int count = 0;
    int end = nfa.endArc(state);
    for (int arc = nfa.seek(state, letter); arc < end && nfa.letter(arc) == letter; arc++) {
      out[count++] = nfa.target(arc);
    }
    return count;
  }

  @Override
  public int maxSuccessors() {
    return nfa.isDeterministic() ? 1 : nfa.stateCount();
  }

  @Override
  public int shortest(int state) {
    return lengths.shortest(state);
  }

  @Override
  public int longest(int state) {
    return lengths.longest(state);
  }
}
