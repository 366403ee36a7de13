package org.convexlang.internal.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.convexlang.internal.collect.IntList;

/**
 * Follows every run of an automaton on a word at once, on the automaton as it was built. O(states +
 * |w| × arcs) for a word. Safe to share between threads.
 */
public final class SourceRuns {
  private static final int END = -1;

  private final SourceNfa nfa;

  // The arcs that leave each state, as linked lists.
  private final int[] lastArc;
  private final int[] previousArc;

  public SourceRuns(SourceNfa nfa) {
    this.nfa = nfa;
    lastArc = new int[nfa.stateCount()];
    previousArc = new int[nfa.arcCount()];
    Arrays.fill(lastArc, END);
    for (int arc = 0; arc < previousArc.length; arc++) {
      previousArc[arc] = lastArc[nfa.source(arc)];
      lastArc[nfa.source(arc)] = arc;
    }
  }

  public boolean accepts(List<String> word) {
    return accepts(word, new BitSet());
  }

  /** Returns whether some run accepts, and adds the last arc of each that does to a set. */
  public boolean accepts(List<String> word, BitSet lastArcs) {
    boolean isAccepted = false;
    int[] seenAt = new int[nfa.stateCount()];
    IntList current = nfa.initialStates();
    for (int read = 0; read <= word.size() && !current.isEmpty(); read++) {
      IntList next = new IntList();
      while (!current.isEmpty()) {
        int state = current.pop();
        int first = seenAt[state] > read ? END : lastArc[state];
        seenAt[state] = read + 1;
        isAccepted |= read == word.size() && nfa.isAccepting(state);
        for (int arc = first; arc != END; arc = previousArc[arc]) {
          boolean reads = nfa.label(arc) != SourceNfa.EPSILON;
          if (!reads || (read < word.size() && nfa.symbols(arc).contains(word.get(read)))) {
            (reads ? next : current).add(nfa.target(arc));
            if (read + (reads ? 1 : 0) == word.size() && nfa.isAccepting(nfa.target(arc))) {
              lastArcs.set(arc);
            }
          }
        }
      }
      current = next;
    }
    return isAccepted;
  }
}
