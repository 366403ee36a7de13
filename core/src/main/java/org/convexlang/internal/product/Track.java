package org.convexlang.internal.product;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.RemainingLengths;
import org.convexlang.internal.limit.Budget;

/** A run of the automaton on one of a witness's words, which must end accepted or rejected. */
public interface Track {
  /** The longest word. Tracks are numbered from the outside in. */
  int W = 0;

  int V = 1;
  int U = 2;

  /** Returns a track whose word must be in the language. */
  static Track accepting(Nfa nfa) {
    return new AcceptingTrack(nfa);
  }

  /** Returns a track whose word must not be. Only this kind ever needs subsets. */
  static Track rejecting(Nfa nfa, Budget budget) {
    return nfa.isDeterministic() ? new RejectingTrack(nfa) : new SubsetTrack(nfa, budget);
  }

  int start();

  /** Returns whether the track's word may end here. */
  boolean isSatisfied(int state);

  /** Returns the least letter from {@code letter} on that has a successor, or the letter count. */
  default int nextLetter(int state, int letter) {
    return letter;
  }

  /** Writes the successors on a letter to {@code out}, and returns how many there are. */
  int successors(int state, int letter, int[] out);

  /** Returns the most successors that a state has on one letter. */
  default int maxSuccessors() {
    return 1;
  }

  /** Returns a lower bound on the letters still to read, which is unbounded if all is lost. */
  int shortest(int state);

  /** Returns an upper bound on the letters that can still be read before the word ends. */
  default int longest(int state) {
    return RemainingLengths.UNBOUNDED;
  }

  /**
   * Returns true only if no word satisfies both this track from {@code state} and the other track
   * from {@code otherState}.
   */
  default boolean excludes(int state, Track other, int otherState) {
    return false;
  }

  /** Returns the states of the automaton that the track is in: none once its word has left it. */
  default int[] automatonStates(int state) {
    return new int[] {state};
  }

  /** Returns whether the states are subsets, of which a smaller one is satisfied by more words. */
  default boolean prefersSmallerSubsets() {
    return false;
  }

  /** Returns the time that the track has taken, in the time of one edge of a product. */
  default long effort() {
    return 0;
  }

  /** Returns the heap that the track has taken while it ran. */
  default long bytes() {
    return 0;
  }
}
