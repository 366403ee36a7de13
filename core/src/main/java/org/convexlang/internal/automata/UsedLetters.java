package org.convexlang.internal.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.convexlang.internal.limit.Budget;

/** Drops the letters that no arc reads from an automaton's alphabet, in O(states + arcs). */
public final class UsedLetters {
  private UsedLetters() {}

  /** Takes an automaton with no ε-move, and returns it as it is if it reads every letter. */
  public static LetteredNfa of(LetteredNfa source, Budget budget) {
    Nfa nfa = source.nfa();
    BitSet used = new BitSet();
    for (int arc = 0; arc < nfa.arcCount(); arc++) {
      used.set(nfa.letter(arc));
    }
    if (used.cardinality() == nfa.letterCount()) {
      return source;
    }
    List<Letter> letters = new ArrayList<>();
    int[][] renamed = new int[nfa.letterCount()][];
    for (int letter = used.nextSetBit(0); letter >= 0; letter = used.nextSetBit(letter + 1)) {
      renamed[letter] = new int[] {letters.size()};
      letters.add(source.letters().get(letter));
    }
    return new LetteredNfa(nfa.relabelled(renamed, letters.size(), budget), letters);
  }
}
