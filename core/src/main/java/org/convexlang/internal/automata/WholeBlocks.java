package org.convexlang.internal.automata;

import java.util.Arrays;
import org.convexlang.internal.collect.Groups;
import org.convexlang.internal.collect.IntList;

/**
 * Tests that the length of every accepted word is a multiple of a width. That is so exactly when
 * each useful state has one place within a block, which a search from the ends finds. O(states +
 * arcs).
 */
public final class WholeBlocks {
  private static final int UNSEEN = -1;

  /** The words that a state accepts differ in how many letters they have past whole blocks. */
  private static final int SEVERAL = -2;

  private WholeBlocks() {}

  /** Returns whether the automaton accepts only words that are made of whole blocks. */
  public static boolean areAccepted(SourceNfa nfa, int width) {
    int[] targets = new int[nfa.arcCount()];
    Arrays.setAll(targets, nfa::target);
    Groups incoming = new Groups(targets, nfa.stateCount());
    int[] remainders = new int[nfa.stateCount()];
    IntList changed = new IntList();
    for (int state = 0; state < remainders.length; state++) {
      remainders[state] = nfa.isAccepting(state) ? 0 : UNSEEN;
      if (nfa.isAccepting(state)) {
        changed.add(state);
      }
    }
    while (!changed.isEmpty()) {
      int state = changed.pop();
      for (int at = incoming.first(state); at < incoming.end(state); at++) {
        int arc = incoming.member(at);
        int read = nfa.label(arc) == SourceNfa.EPSILON ? 0 : 1;
        int offered = remainders[state] == SEVERAL ? SEVERAL : (remainders[state] + read) % width;
        int known = remainders[nfa.source(arc)];
        if (known != offered && known != SEVERAL) {
          remainders[nfa.source(arc)] = known == UNSEEN ? offered : SEVERAL;
          changed.add(nfa.source(arc));
        }
      }
    }
    for (int state = 0; state < remainders.length; state++) {
      if (nfa.isInitial(state) && remainders[state] != 0 && remainders[state] != UNSEEN) {
        return false;
      }
    }
    return true;
  }
}
