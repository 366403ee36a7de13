package org.convexlang.internal.product;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.RemainingLengths;
import org.convexlang.internal.automata.Subsets;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/** A run of the automaton on one of a witness's words, which must end accepted or rejected. */
public interface Track {
  /** The longest word. Tracks are numbered from the outside in. */
  int W = 0;

  int V = 1;
  int U = 2;

  /** Returns a track whose word must be in the language. */
  static Track accepting(Nfa nfa) {
    return new AcceptingTrack(nfa, Nfa.START);
  }

  /** Returns a track whose word must not be. Only this kind ever needs subsets. */
  static Track rejecting(Nfa nfa, Budget budget) {
    return rejecting(nfa, Nfa.START, budget);
  }

  /** Like {@link #rejecting(Nfa, Budget)}, from some state, or for {@link Nfa#NONE} from none. */
  static Track rejecting(Nfa nfa, int start, Budget budget) {
    return nfa.isDeterministic()
        ? new RejectingTrack(nfa, start)
        : new SubsetTrack(nfa, start, budget);
  }

  /** Returns a track that reads one word and no other. */
  static Track spelling(int[] word) {
    return new WordTrack(word);
  }

  int start();

  /** Returns whether the track's word may end here. */
  boolean isSatisfied(int state);

  /** Returns whether every letter has a successor, even one that the automaton has no arc for. */
  default boolean isTotal() {
    return false;
  }

  /**
   * Returns the least letter from {@code letter} on for which the automaton may have an arc, or a
   * number past all letters.
   */
  default int nextLetter(int state, int letter) {
    return letter;
  }

  /** Writes the successors on a letter to {@code out}, and returns how many there are. */
  int successors(int state, int letter, int[] out);

  /** Returns the most successors that a state has on one letter. */
  default int maxSuccessors() {
    return 1;
  }

  /**
   * Returns a lower bound on the letters still to read, given that they are at least so many. It is
   * {@link RemainingLengths#UNBOUNDED} or more if no such word satisfies the track.
   */
  int lettersNeeded(int state, int atLeast);

  /** Returns an upper bound on the letters that can still be read before the word ends. */
  default int longest(int state) {
    return RemainingLengths.UNBOUNDED;
  }

  /** Returns whether every word that satisfies the track from here begins with this letter. */
  default boolean awaits(int state, int letter) {
    return false;
  }

  /**
   * Returns true only if no word satisfies both this track from {@code state} and the other track
   * from {@code otherState}.
   */
  default boolean excludes(int state, Track other, int otherState) {
    return false;
  }

  /**
   * Returns false only if the track, from a state, cannot read the letter that another needs next.
   */
  default boolean maySupply(int state, Track inner, int innerState) {
    return true;
  }

  /** Returns the states that the track passes on a word that satisfies it, from the start on. */
  default int[] run(int[] word, Budget budget) {
    int[] run = new int[word.length + 1];
    int[] next = new int[1];
    run[0] = start();
    for (int read = 0; read < word.length; read++) {
      successors(run[read], word[read], next);
      run[read + 1] = next[0];
    }
    return run;
  }

  /** Returns the states of the automaton that the track is in: none once its word has left it. */
  default int[] automatonStates(int state) {
    return new int[] {state};
  }

  /** Returns the subsets that are the track's states, if it must reject and runs on subsets. */
  default @Nullable Subsets rejectingSubsets() {
    return null;
  }

  /** Returns the heap that the track has taken while it ran. */
  default long bytes() {
    return 0;
  }
}
