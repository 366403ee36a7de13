package org.convexlang.internal.regex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.convexlang.Automaton;
import org.convexlang.Automaton.Transition;
import org.convexlang.Word;
import org.convexlang.internal.collect.IntList;

/**
 * The NFA of several patterns, which can say which of them match a word. They share only the two
 * end states, and nothing enters the one or leaves the other, so each run lies within one pattern.
 */
public final class PatternUnion {
  private final RegexSource source;
  private final Automaton automaton;

  /** For each pattern, the number of the transitions up to its last one. */
  private final int[] ends;

  // The transitions from each state, as linked lists. They are made when first needed.
  private int[] lastMove = {};
  private int[] previousMove = {};

  PatternUnion(RegexSource source, Automaton automaton, int[] ends) {
    this.source = source;
    this.automaton = automaton;
    this.ends = ends;
  }

  /** Returns the patterns themselves. */
  public RegexSource source() {
    return source;
  }

  /** Returns an NFA with ε-moves, whose alphabet is every character that some atom can match. */
  public Automaton automaton() {
    return automaton;
  }

  /** Returns the indices of the patterns that match, from one pass over the word. */
  public synchronized BitSet matching(Word word) {
    List<Transition> moves = automaton.transitions();
    if (lastMove.length == 0) {
      link(moves);
    }
    BitSet patterns = new BitSet();
    int[] seenAt = new int[lastMove.length];
    IntList current = new IntList();
    IntList next = new IntList();
    current.add(GuardedNfa.INITIAL);
    for (int read = 0; read <= word.length() && !current.isEmpty(); read++) {
      while (!current.isEmpty()) {
        int state = current.pop();
        int first = seenAt[state] > read ? -1 : lastMove[state];
        seenAt[state] = read + 1;
        for (int at = first; at >= 0; at = previousMove[at]) {
          Transition move = moves.get(at);
          boolean reads = !move.isEpsilon();
          if (reads
              && (read == word.length() || !move.symbols().contains(word.symbols().get(read)))) {
            continue;
          }
          if (move.target() != GuardedNfa.ACCEPTING) {
            (reads ? next : current).add(move.target());
          } else if (read + (reads ? 1 : 0) == word.length()) {
            patterns.set(patternOf(at));
          }
        }
      }
      IntList emptied = current;
      current = next;
      next = emptied;
    }
    return patterns;
  }

  private void link(List<Transition> moves) {
    previousMove = new int[moves.size()];
    lastMove = new int[automaton.stateCount()];
    Arrays.fill(lastMove, -1);
    for (int at = 0; at < previousMove.length; at++) {
      int source = moves.get(at).source();
      previousMove[at] = lastMove[source];
      lastMove[source] = at;
    }
  }

  private int patternOf(int move) {
    int found = Arrays.binarySearch(ends, move);
    int pattern = found >= 0 ? found : -found - 1;
    while (ends[pattern] <= move) {
      pattern++;
    }
    return pattern;
  }
}
