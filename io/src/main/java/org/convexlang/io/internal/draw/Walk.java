package org.convexlang.io.internal.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.convexlang.Automaton;
import org.convexlang.Witness;
import org.convexlang.Word;
import org.convexlang.internal.collect.Groups;
import org.convexlang.internal.collect.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A run of an automaton on a word: one that accepts if there is any, and otherwise one that reads
 * as much as any does. Found layer by layer, in O(|w| × transitions).
 */
public final class Walk {
  /** Past this many pairs of a position and a state, only the start of the run is found. */
  private static final int MAX_NODES = 20_000_000;

  private final String role;
  private final List<Automaton.Transition> moves = new ArrayList<>();
  private final int start;
  private final boolean isWhole;

  /** The symbol at which every run dies, if there is one. */
  private final @Nullable String stuckAt;

  private Walk(String role, Word word, Automaton automaton, Groups bySource) {
    this.role = role;
    List<Automaton.Transition> transitions = automaton.transitions();
    // A node is three ints: a state, the node before it, and the transition between them.
    IntList nodes = new IntList();
    int[] seenAt = new int[automaton.stateCount()];
    IntStream.range(0, seenAt.length)
        .filter(automaton::isInitial)
        .forEach(state -> add(nodes, seenAt, 1, state, -1, -1));
    int first = 0;
    int read = 0;
    for (; ; read++) {
      for (int node = first; node < nodes.size(); node += 3) {
        follow(nodes, node, bySource, transitions, null, seenAt, read + 1);
      }
      int end = nodes.size();
      for (int node = first; node < end && read < word.length() && end < 3 * MAX_NODES; node += 3) {
        follow(nodes, node, bySource, transitions, word.symbols().get(read), seenAt, read + 2);
      }
      if (nodes.size() == end) {
        break;
      }
      first = end;
    }
    isWhole = read == word.length();
    stuckAt = isWhole || nodes.size() >= 3 * MAX_NODES ? null : word.symbols().get(read);
    int last = first;
    for (int node = nodes.size() - 3; isWhole && node >= first; node -= 3) {
      last = automaton.isAccepting(nodes.get(node)) ? node : last;
    }
    for (; nodes.get(last + 1) >= 0; last = nodes.get(last + 1)) {
      moves.add(transitions.get(nodes.get(last + 2)));
    }
    Collections.reverse(moves);
    start = nodes.get(last);
  }

  /** Returns the runs on w, v and any u. Takes an automaton that has an initial state. */
  public static List<Walk> of(Witness witness, Automaton automaton) {
    Groups bySource = bySource(automaton);
    List<Walk> walks = new ArrayList<>();
    walks.add(new Walk("w", witness.w(), automaton, bySource));
    walks.add(new Walk("v", witness.v(), automaton, bySource));
    witness.u().ifPresent(u -> walks.add(new Walk("u", u, automaton, bySource)));
    return walks;
  }

  static Groups bySource(Automaton automaton) {
    return new Groups(
        automaton.transitions().stream().mapToInt(Automaton.Transition::source).toArray(),
        automaton.stateCount());
  }

  /** Follows the moves on a symbol, or with null the ε-moves. */
  private static void follow(
      IntList nodes,
      int node,
      Groups bySource,
      List<Automaton.Transition> transitions,
      @Nullable String symbol,
      int[] seenAt,
      int layer) {
    for (int at = bySource.first(nodes.get(node)); at < bySource.end(nodes.get(node)); at++) {
      Automaton.Transition move = transitions.get(bySource.member(at));
      if (symbol == null ? move.isEpsilon() : move.symbols().contains(symbol)) {
        add(nodes, seenAt, layer, move.target(), node, bySource.member(at));
      }
    }
  }

  private static void add(IntList nodes, int[] seenAt, int layer, int state, int before, int move) {
    if (seenAt[state] != layer) {
      seenAt[state] = layer;
      nodes.add(state);
      nodes.add(before);
      nodes.add(move);
    }
  }

  /** Returns w, v or u. */
  public String role() {
    return role;
  }

  public List<Automaton.Transition> moves() {
    return moves;
  }

  /** Returns the state after so many moves. */
  public int state(int done) {
    return done == 0 ? start : moves.get(done - 1).target();
  }

  /** Returns whether the run reads all of its word. */
  public boolean isWhole() {
    return isWhole;
  }

  public Optional<String> stuckAt() {
    return Optional.ofNullable(stuckAt);
  }
}
