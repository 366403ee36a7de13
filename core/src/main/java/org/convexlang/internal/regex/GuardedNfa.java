package org.convexlang.internal.regex;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.Automaton;
import org.convexlang.SymbolSet;
import org.jspecify.annotations.Nullable;

/** A growing NFA with one initial and one accepting state, whose ε-moves may have assertions. */
final class GuardedNfa {
  static final int INITIAL = 0;
  static final int ACCEPTING = 1;

  /**
   * A move, linked to the one added before it from the same state. It reads one of {@code symbols},
   * or else nothing; only then can it have a {@code guard}.
   */
  static final class Move {
    final @Nullable SymbolSet symbols;
    final @Nullable Assertion guard;
    final int target;
    final @Nullable Move next;

    private Move(
        @Nullable SymbolSet symbols, @Nullable Assertion guard, int target, @Nullable Move next) {
      this.symbols = symbols;
      this.guard = guard;
      this.target = target;
      this.next = next;
    }
  }

  private final List<@Nullable Move> moves = new ArrayList<>();
  private boolean guarded;

  GuardedNfa() {
    moves.add(null);
    moves.add(null);
  }

  int addState() {
    moves.add(null);
    return moves.size() - 1;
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

  void skipIf(int from, @Nullable Assertion guard, int to) {
    guarded |= guard != null;
    moves.set(from, new Move(null, guard, to, moves.get(from)));
  }

  /** Writes an NFA for the same language, with no assertions, into an empty builder. */
  void writeTo(Automaton.Builder builder) {
    if (guarded) {
      new AssertionResolver(this, builder).resolve();
      return;
    }
    for (int state = 0; state < stateCount(); state++) {
      builder.addState();
    }
    builder.initial(INITIAL);
    builder.accepting(ACCEPTING);
    for (int state = 0; state < stateCount(); state++) {
      for (Move move = movesFrom(state); move != null; move = move.next) {
        if (move.symbols == null) {
          builder.epsilon(state, move.target);
        } else {
          builder.transition(state, move.symbols, move.target);
        }
      }
    }
  }
}
