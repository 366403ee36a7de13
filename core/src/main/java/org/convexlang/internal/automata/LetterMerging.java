package org.convexlang.internal.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.convexlang.SymbolSet;
import org.convexlang.internal.collect.Partition;
import org.convexlang.internal.limit.Budget;

/**
 * Merges the letters that label exactly the same moves. Putting one such letter for another changes
 * neither membership nor length, so it keeps witnesses, their lengths and their finiteness. The
 * letters between each pair of states refine a partition, in O(arcs × log arcs).
 */
final class LetterMerging {
  private LetterMerging() {}

  /** Takes an automaton with no ε-move. */
  static LetteredNfa merge(LetteredNfa source, Budget budget) {
    Nfa nfa = source.nfa();
    Partition alike = alikeLetters(nfa, budget);
    if (alike.blockCount() == nfa.letterCount()) {
      return source;
    }
    // The first letter of each block has its best example, and stands for it.
    List<Letter> merged = new ArrayList<>();
    int[] renamed = new int[nfa.letterCount()];
    boolean[] named = new boolean[alike.blockCount()];
    for (int letter = 0; letter < renamed.length; letter++) {
      int block = alike.blockOf(letter);
      renamed[letter] = named[block] ? Nfa.NONE : merged.size();
      if (!named[block]) {
        named[block] = true;
        List<SymbolSet> parts = new ArrayList<>();
        for (int at = alike.first(block); at < alike.end(block); at++) {
          parts.add(source.letters().get(alike.element(at)).symbols());
        }
        Letter best = source.letters().get(letter);
        merged.add(new Letter(SymbolSet.union(parts), best.example(), best.rank()));
      }
    }
    Nfa.Builder result = new Nfa.Builder(merged.size());
    for (int state = 0; state < nfa.stateCount(); state++) {
      for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
        if (renamed[nfa.letter(arc)] != Nfa.NONE) {
          result.arc(renamed[nfa.letter(arc)], nfa.target(arc));
        }
      }
      result.endState(nfa.isAccepting(state));
      budget.pass(nfa.endArc(state) - nfa.firstArc(state));
    }
    return new LetteredNfa(result.build().ordered(nfa.order()), merged);
  }

  private static Partition alikeLetters(Nfa nfa, Budget budget) {
    Partition alike = new Partition(nfa.letterCount());
    for (int state = 0;
        state < nfa.stateCount() && alike.blockCount() < nfa.letterCount();
        state++) {
      long[] byTarget = new long[nfa.endArc(state) - nfa.firstArc(state)];
      for (int i = 0; i < byTarget.length; i++) {
        int arc = nfa.firstArc(state) + i;
        byTarget[i] = (long) nfa.target(arc) << 32 | nfa.letter(arc);
      }
      budget.pass(byTarget.length);
      Arrays.sort(byTarget);
      for (int i = 0; i < byTarget.length; i++) {
        alike.mark((int) byTarget[i]);
        if (i + 1 == byTarget.length || byTarget[i + 1] >> 32 != byTarget[i] >> 32) {
          alike.split();
        }
      }
    }
    return alike;
  }
}
