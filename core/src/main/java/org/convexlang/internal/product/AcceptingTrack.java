package org.convexlang.internal.product;

import org.convexlang.internal.automata.AcceptingRun;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.RemainingLengths;
import org.convexlang.internal.limit.Budget;

/** One accepting run is proof enough, so this track guesses it and stays nondeterministic. */
final class AcceptingTrack implements Track {
  private final Nfa nfa;
  private final int start;
  private final RemainingLengths lengths;

  AcceptingTrack(Nfa nfa, int start) {
    this.start = start;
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
    return start;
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
  public int lettersNeeded(int state, int atLeast) {
    return lengths.atLeast(state, atLeast);
  }

  @Override
  public boolean awaits(int state, int letter) {
    int first = nfa.firstArc(state);
    int last = nfa.endArc(state) - 1;
    return first <= last
        && nfa.letter(first) == letter
        && nfa.letter(last) == letter
        && !nfa.isAccepting(state);
  }

  @Override
  public int[] run(int[] word, Budget budget) {
    assert start == Nfa.START;
    return AcceptingRun.on(nfa, word, budget);
  }

  @Override
  public int longest(int state) {
    return lengths.longest(state);
  }
}
