package org.convexlang.internal.automata;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.graph.Adjacency;
import org.convexlang.internal.graph.Components;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * An immutable automaton over the letters from 0 up, with one start state, which is 0. A DFA is the
 * special case that {@link #isDeterministic}; it may be partial.
 */
public final class Nfa implements Arcs {
  /** The letter of an ε-move. It sorts before every other. */
  public static final int EPSILON = -1;

  public static final int START = 0;

  /** No such state. */
  public static final int NONE = -1;

  private final int letterCount;

  /** The arcs of state s are those in [firstArc[s], firstArc[s + 1]). */
  private final int[] firstArc;

  /** An arc's letter in the high half and its target in the low; increasing within a state. */
  private final long[] arcs;

  private final BitSet accepting;
  private final boolean deterministic;
  private final boolean hasEpsilon;
  private final @Nullable StateOrder order;

  private final Supplier<RemainingLengths> lengths =
      Suppliers.memoize(() -> new RemainingLengths(this));
  private final Supplier<int[]> rejectedLengths = Suppliers.memoize(() -> RejectedLengths.of(this));
  private final Supplier<Components> components =
      Suppliers.memoize(() -> new Components(adjacency(false)));
  private final Supplier<Long> mostPairs = Suppliers.memoize(this::countPairs);

  private Nfa(
      int letterCount,
      int[] firstArc,
      long[] arcs,
      BitSet accepting,
      boolean deterministic,
      boolean hasEpsilon,
      @Nullable StateOrder order) {
    this.order = order;
    this.hasEpsilon = hasEpsilon;
    this.letterCount = letterCount;
    this.firstArc = firstArc;
    this.arcs = arcs;
    this.accepting = accepting;
    this.deterministic = deterministic;
  }

  /** Returns the automaton that accepts nothing. */
  public static Nfa empty(int letterCount) {
    return new Builder(letterCount).endState(false).build();
  }

  /** Returns the automaton for one word. */
  public static Nfa path(int[] word, int letterCount) {
    Builder path = new Builder(letterCount, word.length);
    for (int read = 0; read < word.length; read++) {
      path.arc(word[read], read + 1).endState(false);
    }
    return path.endState(true).build();
  }

  public int stateCount() {
    return firstArc.length - 1;
  }

  @Override
  public int letterCount() {
    return letterCount;
  }

  public int arcCount() {
    return firstArc[stateCount()];
  }

  @Override
  public boolean isAccepting(int state) {
    return accepting.get(state);
  }

  @Override
  public boolean isDeterministic() {
    return deterministic;
  }

  @Override
  public int firstArc(int state) {
    return firstArc[state];
  }

  @Override
  public int endArc(int state) {
    return firstArc[state + 1];
  }

  @Override
  public int letter(int arc) {
    return (int) (arcs[arc] >> 32);
  }

  @Override
  public int target(int arc) {
    return (int) arcs[arc];
  }

  @Override
  public int seek(int state, int letter) {
    int low = firstArc[state];
    int high = firstArc[state + 1];
    if (deterministic && high - low == letterCount) {
      return low + letter;
    }
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (letter(middle) < letter) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the order of the states by simulation, if that has been worked out. */
  public @Nullable StateOrder order() {
    return order;
  }

  /** Returns the same automaton with the order of its states. */
  Nfa ordered(@Nullable StateOrder known) {
    return new Nfa(letterCount, firstArc, arcs, accepting, deterministic, hasEpsilon, known);
  }

  /** Returns the automaton with some other letters in place of each. It must have no ε-move. */
  Nfa relabelled(int[][] lettersFor, int newLetterCount, Budget budget) {
    Builder result = new Builder(newLetterCount, arcCount());
    for (int state = 0; state < stateCount(); state++) {
      for (int arc = firstArc(state); arc < endArc(state); arc++) {
        for (int letter : lettersFor[letter(arc)]) {
          result.arc(letter, target(arc));
        }
      }
      result.endState(isAccepting(state));
      budget.pass(endArc(state) - firstArc(state));
      budget.checkMemory(result.bytes());
    }
    return result.build();
  }

  public boolean hasEpsilon() {
    return hasEpsilon;
  }

  /** Returns where a DFA goes on the letter, or {@link #NONE}. */
  public int step(int state, int letter) {
    assert deterministic;
    int arc = seek(state, letter);
    return arc < endArc(state) && letter(arc) == letter ? target(arc) : NONE;
  }

  @Override
  public int shortestRejected(int state) {
    return rejectedLengths.get()[state];
  }

  @Override
  public int shortest(int state) {
    return lengths().shortest(state);
  }

  @Override
  public int longest(int state) {
    return lengths().longest(state);
  }

  /** Returns whether the state has an arc on every letter. */
  public boolean readsEveryLetter(int state) {
    if (endArc(state) - firstArc(state) < letterCount) {
      return false;
    }
    int next = 0;
    for (int arc = firstArc(state); arc < endArc(state); arc++) {
      next += letter(arc) == next ? 1 : 0;
    }
    return next == letterCount;
  }

  /** Returns the strongly connected components. */
  public Components components() {
    return components.get();
  }

  /** Returns the most ways in which two runs can leave one state together. */
  public long mostPairs() {
    return deterministic ? 1 : mostPairs.get();
  }

  private long countPairs() {
    long most = 0;
    for (int state = 0; state < stateCount(); state++) {
      long pairs = 0;
      for (int arc = firstArc(state), first = arc; arc < endArc(state); arc++) {
        first = letter(arc) == letter(first) ? first : arc;
        pairs += 2L * (arc - first) + 1;
      }
      most = Math.max(most, pairs);
    }
    return most;
  }

  /** Returns the automaton as a graph, with all its arcs or with its ε-moves alone. */
  Adjacency adjacency(boolean epsilonOnly) {
    return new Adjacency() {
      @Override
      public int vertexCount() {
        return stateCount();
      }

      @Override
      public int firstEdge(int state) {
        return firstArc(state);
      }

      @Override
      public int endEdge(int state) {
        return epsilonOnly ? seek(state, 0) : endArc(state);
      }

      @Override
      public int target(int arc) {
        return Nfa.this.target(arc);
      }
    };
  }

  /** Returns how far each state is from acceptance. */
  public RemainingLengths lengths() {
    return lengths.get();
  }

  /** Returns whether no word is accepted. */
  public boolean isEmpty() {
    return lengths().shortest(START) == RemainingLengths.UNBOUNDED;
  }

  /** Returns whether {@link #lengths} bounds the length of the accepted words. */
  public boolean isFinite() {
    return lengths().longest(START) < RemainingLengths.UNBOUNDED;
  }

  /** Takes the states in order, each with its arcs in any order. Repeated arcs count once. */
  public static final class Builder {
    private final int letterCount;
    private final IntList firstArc = new IntList();
    private final BitSet accepting = new BitSet();
    private long[] arcs;
    private int arcCount;
    private boolean deterministic = true;
    private boolean hasEpsilon;

    public Builder(int letterCount) {
      this(letterCount, 16);
    }

    public Builder(int letterCount, int expectedArcs) {
      this.letterCount = letterCount;
      this.arcs = new long[Math.max(expectedArcs, 1)];
      firstArc.add(0);
    }

    /** Adds an arc to the state being built. */
    public Builder arc(int letter, int target) {
      if (arcCount == arcs.length) {
        arcs = Arrays.copyOf(arcs, (int) Math.min(2L * arcCount, Integer.MAX_VALUE));
      }
      arcs[arcCount++] = (long) letter << 32 | target;
      return this;
    }

    /** Adds the arcs of another automaton's state, with so much added to each target. */
    public Builder arcsOf(Nfa other, int state, int offset) {
      for (int arc = other.firstArc(state); arc < other.endArc(state); arc++) {
        arc(other.letter(arc), offset + other.target(arc));
      }
      return this;
    }

    /** Adds all the states of another automaton, whose start is to get this number. */
    public Builder statesOf(Nfa other, int offset) {
      for (int state = 0; state < other.stateCount(); state++) {
        arcsOf(other, state, offset).endState(other.isAccepting(state));
      }
      return this;
    }

    /** Ends the state being built, and starts the next. */
    public Builder endState(boolean accepts) {
      int state = firstArc.size() - 1;
      int first = firstArc.get(state);
      if (accepts) {
        accepting.set(state);
      }
      if (!lettersIncrease(first)) {
        sortAndMerge(first);
        deterministic &= lettersIncrease(first);
        hasEpsilon |= arcs[first] < 0;
      }
      firstArc.add(arcCount);
      return this;
    }

    private boolean lettersIncrease(int first) {
      long previous = EPSILON;
      for (int arc = first; arc < arcCount; arc++) {
        if (arcs[arc] >> 32 <= previous) {
          return false;
        }
        previous = arcs[arc] >> 32;
      }
      return true;
    }

    private void sortAndMerge(int first) {
      Arrays.sort(arcs, first, arcCount);
      int kept = first + 1;
      for (int arc = kept; arc < arcCount; arc++) {
        if (arcs[arc] != arcs[kept - 1]) {
          arcs[kept++] = arcs[arc];
        }
      }
      arcCount = kept;
    }

    /** Returns the heap that the builder holds on to. */
    public long bytes() {
      return 8L * arcs.length + firstArc.bytes();
    }

    /** Returns the automaton, which needs at least its start state. The builder is spent. */
    public Nfa build() {
      assert firstArc.size() > 1;
      return new Nfa(
          letterCount, firstArc.toArray(), arcs, accepting, deterministic, hasEpsilon, null);
    }
  }
}
