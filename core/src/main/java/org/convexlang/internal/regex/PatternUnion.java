package org.convexlang.internal.regex;

import java.util.Arrays;
import java.util.BitSet;
import org.convexlang.Automaton;
import org.convexlang.Word;
import org.convexlang.internal.automata.SourceRuns;
import org.jspecify.annotations.Nullable;

/**
 * The NFA of several patterns, which can say which of them match a word. They share only the two
 * end states, and nothing enters the one or leaves the other, so each run lies within one pattern.
 */
public final class PatternUnion {
  private final RegexSource source;
  private final Automaton automaton;

  /** For each pattern, the number of the transitions up to its last one. */
  private final int[] ends;

  /** Made when first needed. Its arcs have the numbers of the transitions. */
  private @Nullable SourceRuns runs;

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
    if (runs == null) {
      runs = new SourceRuns(GuardedNfa.arcsOf(automaton));
    }
    BitSet lastArcs = new BitSet();
    runs.accepts(word.symbols(), lastArcs);
    BitSet patterns = new BitSet();
    for (int arc = lastArcs.nextSetBit(0); arc >= 0; arc = lastArcs.nextSetBit(arc + 1)) {
      patterns.set(patternOf(arc));
    }
    return patterns;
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
