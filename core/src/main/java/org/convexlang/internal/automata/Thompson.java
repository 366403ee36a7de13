package org.convexlang.internal.automata;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.SymbolSet;
import org.convexlang.internal.collect.IntList;

/**
 * The regular operations, by Thompson's constructions on copies of automata as they were built.
 * O(states + arcs), since no label is cut into letters, which can take time quadratic in the
 * labels.
 */
public final class Thompson {
  private final IntList arcs = new IntList();
  private final Map<SymbolSet, Integer> labels = new LinkedHashMap<>();
  private final BitSet initial = new BitSet();
  private final BitSet accepting = new BitSet();
  private int stateCount;

  /** The states of a copy in which its words begin, and those in which they end. */
  private record Copy(BitSet entries, BitSet exits) {}

  private Thompson() {}

  /** Returns the automaton for all words over an alphabet. */
  public static SourceNfa allWords(SymbolSet alphabet) {
    Thompson all = new Thompson();
    int state = all.stateCount++;
    all.initial.set(state);
    all.accepting.set(state);
    if (!alphabet.isEmpty()) {
      all.addArc(state, all.label(alphabet), state);
    }
    return all.build();
  }

  public static SourceNfa union(SourceNfa first, SourceNfa second) {
    Thompson either = new Thompson();
    for (SourceNfa part : List.of(first, second)) {
      Copy copy = either.copy(part, false);
      either.initial.or(copy.entries());
      either.accepting.or(copy.exits());
    }
    return either.build();
  }

  public static SourceNfa concatenation(SourceNfa first, SourceNfa second) {
    Thompson both = new Thompson();
    Copy before = both.copy(first, false);
    Copy after = both.copy(second, false);
    both.initial.or(before.entries());
    both.join(before, after);
    both.accepting.or(after.exits());
    return both.build();
  }

  public static SourceNfa star(SourceNfa words) {
    Thompson star = new Thompson();
    Copy body = star.copy(words, false);
    int between = star.join(body, body);
    star.initial.set(between);
    star.accepting.set(between);
    return star.build();
  }

  public static SourceNfa reversal(SourceNfa words) {
    Thompson reversal = new Thompson();
    Copy copy = reversal.copy(words, true);
    reversal.initial.or(copy.entries());
    reversal.accepting.or(copy.exits());
    return reversal.build();
  }

  private Copy copy(SourceNfa source, boolean isReversed) {
    int offset = stateCount;
    stateCount += source.stateCount();
    int[] renamed = source.labels().stream().mapToInt(this::label).toArray();
    for (int arc = 0; arc < source.arcCount(); arc++) {
      addArc(
          offset + (isReversed ? source.target(arc) : source.source(arc)),
          source.label(arc) == SourceNfa.EPSILON ? SourceNfa.EPSILON : renamed[source.label(arc)],
          offset + (isReversed ? source.source(arc) : source.target(arc)));
    }
    BitSet starts = new BitSet();
    BitSet ends = new BitSet();
    for (int state = 0; state < source.stateCount(); state++) {
      if (source.isInitial(state)) {
        starts.set(offset + state);
      }
      if (source.isAccepting(state)) {
        ends.set(offset + state);
      }
    }
    return isReversed ? new Copy(ends, starts) : new Copy(starts, ends);
  }

  /**
   * Returns a new state through which ε-moves lead from the end of one copy to the start of
   * another.
   */
  private int join(Copy before, Copy after) {
    int between = stateCount++;
    before.exits().stream().forEach(state -> addArc(state, SourceNfa.EPSILON, between));
    after.entries().stream().forEach(state -> addArc(between, SourceNfa.EPSILON, state));
    return between;
  }

  private int label(SymbolSet symbols) {
    return labels.computeIfAbsent(symbols, unused -> labels.size());
  }

  private void addArc(int source, int label, int target) {
    arcs.add(source);
    arcs.add(label);
    arcs.add(target);
  }

  private SourceNfa build() {
    return new SourceNfa(
        stateCount, arcs.toArray(), List.copyOf(labels.keySet()), initial, accepting);
  }
}
