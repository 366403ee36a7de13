package org.convexlang.internal.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.Automaton;
import org.convexlang.LimitException;
import org.convexlang.SymbolSet;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/** A growing NFA with one initial and one accepting state, whose ε-moves may have guards. */
final class GuardedNfa {
  static final int INITIAL = 0;
  static final int ACCEPTING = 1;

  private static final int STATES_BETWEEN_LOOKS = 4096;

  /**
   * A move, linked to the one added before it from the same state. It reads one of {@code symbols},
   * or else nothing; only then can it have a {@code guard}.
   */
  static final class Move {
    final @Nullable SymbolSet symbols;
    final Node.@Nullable Guard guard;
    final int target;
    final @Nullable Move next;

    private Move(
        @Nullable SymbolSet symbols, Node.@Nullable Guard guard, int target, @Nullable Move next) {
      this.symbols = symbols;
      this.guard = guard;
      this.target = target;
      this.next = next;
    }
  }

  private final List<@Nullable Move> moves = new ArrayList<>();
  private final Budget budget;
  private boolean guarded;

  GuardedNfa(Budget budget) {
    this.budget = budget;
    moves.add(null);
    moves.add(null);
  }

  int addState() {
    look(moves.size());
    moves.add(null);
    return moves.size() - 1;
  }

  private void look(int state) {
    if ((state + 1) % STATES_BETWEEN_LOOKS == 0) {
      budget.checkTime();
    }
  }

  int stateCount() {
    return moves.size();
  }

  /** The head of the list of moves from a state. */
  @Nullable Move movesFrom(int state) {
    return moves.get(state);
  }

  void read(int from, SymbolSet symbols, int to) {
    if (!symbols.isEmpty()) {
      moves.set(from, new Move(symbols, null, to, moves.get(from)));
    }
  }

  void skip(int from, int to) {
    skipIf(from, null, to);
  }

  void skipIf(int from, Node.@Nullable Guard guard, int to) {
    guarded |= guard != null;
    moves.set(from, new Move(null, guard, to, moves.get(from)));
  }

  /** Returns a builder for {@link #addTo}, with the two end states and no word. */
  static Automaton.Builder emptyBuilder() {
    Automaton.Builder builder = Automaton.builder();
    builder.addState();
    builder.addState();
    return builder.initial(INITIAL).accepting(ACCEPTING);
  }

  /** Returns the arcs of an automaton that was begun by {@link #emptyBuilder}. */
  static SourceNfa arcsOf(Automaton nfa) {
    Map<SymbolSet, Integer> labels = new LinkedHashMap<>();
    IntList arcs = new IntList();
    for (Automaton.Transition move : nfa.transitions()) {
      arcs.add(move.source());
      arcs.add(
          move.isEpsilon()
              ? SourceNfa.EPSILON
              : labels.computeIfAbsent(move.symbols(), unused -> labels.size()));
      arcs.add(move.target());
    }
    return new SourceNfa(
        nfa.stateCount(),
        arcs.toArray(),
        List.copyOf(labels.keySet()),
        BitSet.valueOf(new long[] {1 << INITIAL}),
        BitSet.valueOf(new long[] {1 << ACCEPTING}));
  }

  /**
   * Adds the words of this NFA to a builder, between the same two end states.
   *
   * @return the number of transitions added
   * @throws LimitException if removing the guards takes too many states, or the time is up
   */
  int addTo(Automaton.Builder builder) {
    if (guarded) {
      return new GuardRemoval(this, builder, budget).run();
    }
    int[] renamed = new int[stateCount()];
    for (int state = 0; state < renamed.length; state++) {
      renamed[state] = state <= ACCEPTING ? state : builder.addState();
    }
    int added = 0;
    for (int state = 0; state < renamed.length; state++) {
      look(state);
      for (Move move = movesFrom(state); move != null; move = move.next) {
        added++;
        if (move.symbols == null) {
          builder.epsilon(renamed[state], renamed[move.target]);
        } else {
          builder.transition(renamed[state], move.symbols, renamed[move.target]);
        }
      }
    }
    return added;
  }
}
