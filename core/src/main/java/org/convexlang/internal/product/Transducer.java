package org.convexlang.internal.product;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.convexlang.SymbolSet;
import org.convexlang.internal.collect.Groups;

/**
 * A transducer that reads x and writes y, with sets of symbols on its moves. Parallel moves are
 * merged where one can say what they all do, so that the 650 arcs with which a file changes one
 * letter of 26 cost a search no more than one does. Immutable.
 */
public final class Transducer {
  /** The one initial state. */
  public static final int START = 0;

  /** The token that stands for all symbols that no move names. No reader lets a list have it. */
  public static final String OTHERS = "\0?";

  /** The kind of a move that neither reads nor writes. */
  static final int SILENT = -1;

  /**
   * One move.
   *
   * @param kind {@link #SILENT}, or one of the four moves of {@link PairModes} within a part
   */
  public record Move(int source, int kind, SymbolSet read, SymbolSet written, int target) {
    /** Returns the move that neither reads nor writes. */
    public static Move silent(int source, int target) {
      return new Move(source, SILENT, SymbolSet.empty(), SymbolSet.empty(), target);
    }
  }

  private final int stateCount;
  private final List<Move> moves;
  private final Groups bySource;
  private final BitSet accepting;
  private final SymbolSet named;
  private final SymbolSet readable;

  public Transducer(int stateCount, List<Move> given, BitSet accepting) {
    this.stateCount = stateCount;
    this.accepting = (BitSet) accepting.clone();
    named = SymbolSet.union(labels(given)).minus(SymbolSet.of(OTHERS));
    readable = SymbolSet.union(given.stream().map(Move::read).distinct().toList());
    List<Move> byWritten = merged(given, true).stream().map(Transducer::widened).toList();
    moves = merged(byWritten, false);
    bySource = new Groups(moves.stream().mapToInt(Move::source).toArray(), stateCount);
  }

  /**
   * Joins the moves of one kind between the same two states. Changes are joined only if they write
   * the same symbols, or else only if they read the same.
   */
  private static List<Move> merged(List<Move> moves, boolean isByWritten) {
    Map<List<Object>, List<Move>> parallel = new LinkedHashMap<>();
    for (Move move : moves) {
      SymbolSet side = isByWritten ? move.written() : move.read();
      SymbolSet shared = move.kind() == PairModes.CHANGE ? side : SymbolSet.empty();
      parallel
          .computeIfAbsent(
              List.of(move.source(), move.kind(), move.target(), shared), key -> new ArrayList<>())
          .add(move);
    }
    return parallel.values().stream().map(Transducer::joined).toList();
  }

  private static Move joined(List<Move> parallel) {
    Move first = parallel.get(0);
    return new Move(
        first.source(),
        first.kind(),
        SymbolSet.union(parallel.stream().map(Move::read).toList()),
        SymbolSet.union(parallel.stream().map(Move::written).toList()),
        first.target());
  }

  /**
   * A change never writes what it has read. So one that writes a single symbol gains nothing by
   * reading that symbol too, and then reads the same set as the changes beside it.
   */
  private static Move widened(Move move) {
    SymbolSet written = move.written();
    return move.kind() == PairModes.CHANGE && written.size() == 1 && !written.contains(OTHERS)
        ? new Move(move.source(), move.kind(), move.read().union(written), written, move.target())
        : move;
  }

  private static List<SymbolSet> labels(List<Move> moves) {
    return moves.stream()
        .flatMap(move -> Stream.of(move.read(), move.written()))
        .distinct()
        .toList();
  }

  /** Returns sets of symbols such that the transducer tells apart only symbols that they do. */
  public List<SymbolSet> labels() {
    return labels(moves).stream().map(label -> label.intersection(named)).toList();
  }

  /** Returns the symbols that some move names. */
  public SymbolSet named() {
    return named;
  }

  /** Returns whether each of the symbols is read by some move. */
  public boolean readsAll(SymbolSet symbols) {
    SymbolSet unread = symbols.minus(readable);
    return (readable.contains(OTHERS) ? unread.intersection(named) : unread).isEmpty();
  }

  /** Returns whether the label of a move stands for a symbol. */
  boolean covers(SymbolSet label, String symbol) {
    return label.contains(symbol) || (label.contains(OTHERS) && !named.contains(symbol));
  }

  int stateCount() {
    return stateCount;
  }

  boolean isAccepting(int state) {
    return accepting.get(state);
  }

  List<Move> movesFrom(int state) {
    List<Move> from = new ArrayList<>();
    for (int at = bySource.first(state); at < bySource.end(state); at++) {
      from.add(moves.get(bySource.member(at)));
    }
    return from;
  }
}
