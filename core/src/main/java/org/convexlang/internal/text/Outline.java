package org.convexlang.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.internal.collect.IntList;

/**
 * Cuts a word into the few pieces that fit a line: single symbols, powers of a block, and gaps.
 * Powers are found greedily from the left, in time linear in the word.
 */
final class Outline {
  private static final int LONGEST_BLOCK = 24;
  private static final int LEAST_EXPONENT = 4;
  private static final int SHORTEST_POWER = 10;

  /** A word that needs no more symbols written than this has no gap. */
  private static final int MOST_WRITTEN = 80;

  /** The symbols written at each end of a longer word, and around each end of its marked part. */
  private static final int WINDOW = 16;

  private Outline() {}

  /** The positions [start, end): repeats of their first {@code period}, or a gap if that is 0. */
  record Piece(int start, int end, int period) {
    boolean isGap() {
      return period == 0;
    }

    boolean isPower() {
      return period > 0 && end - start > period;
    }
  }

  /** Returns pieces that cover the word. Every repeat within a power is marked alike. */
  static List<Piece> of(List<String> symbols, List<BitSet> marks) {
    int[] codes = codes(symbols, marks);
    IntList starts = new IntList();
    IntList periods = new IntList();
    int written = 0;
    for (int at = 0; at < codes.length; ) {
      int period = 1;
      int span = 1;
      for (int block = 1; block <= LONGEST_BLOCK; block++) {
        // A multiple of the best period so far reaches no further, and would scan the run again.
        int reach =
            span >= block * LEAST_EXPONENT && block % period == 0 ? 0 : reach(codes, at, block);
        if (reach > span && reach >= SHORTEST_POWER && reach >= block * LEAST_EXPONENT) {
          period = block;
          span = reach;
        }
      }
      starts.add(at);
      periods.add(period);
      written += period;
      at += span;
    }
    starts.add(codes.length);

    BitSet shown = new BitSet();
    if (written <= MOST_WRITTEN) {
      shown.set(0, periods.size());
    } else {
      show(shown, periods, 0, WINDOW);
      show(shown, periods, periods.size() - 1, WINDOW);
      for (BitSet mark : marks) {
        if (!mark.isEmpty()) {
          show(shown, periods, pieceAt(starts, mark.nextSetBit(0)), WINDOW / 3);
          show(shown, periods, pieceAt(starts, mark.length() - 1), WINDOW / 3);
        }
      }
    }
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < periods.size(); ) {
      // The last piece is always shown, so every gap ends.
      int next = shown.get(i) ? i + 1 : shown.nextSetBit(i);
      pieces.add(new Piece(starts.get(i), starts.get(next), shown.get(i) ? periods.get(i) : 0));
      i = next;
    }
    return pieces;
  }

  /** Numbers the positions so that two are equal when their symbols and their marks are. */
  private static int[] codes(List<String> symbols, List<BitSet> marks) {
    Map<String, Integer> numbers = new HashMap<>();
    int[] codes = new int[symbols.size()];
    // Where each mark next changes, kept so that no stretch of it is scanned twice.
    int[] changes = new int[marks.size()];
    for (Runs run = new Runs(symbols); run.next(); ) {
      Integer known = numbers.putIfAbsent(run.symbol(), numbers.size());
      int number = known != null ? known : numbers.size() - 1;
      for (int from = run.start(); from < run.end(); ) {
        int code = number;
        int to = run.end();
        for (int i = 0; i < marks.size(); i++) {
          BitSet mark = marks.get(i);
          boolean isMarked = mark.get(from);
          code = 2 * code + (isMarked ? 1 : 0);
          if (changes[i] <= from) {
            int change = isMarked ? mark.nextClearBit(from) : mark.nextSetBit(from);
            changes[i] = change < 0 ? codes.length : change;
          }
          to = Math.min(to, changes[i]);
        }
        Arrays.fill(codes, from, to, code);
        from = to;
      }
    }
    return codes;
  }

  /** Returns the length covered by whole repeats of the block that starts at {@code at}. */
  private static int reach(int[] codes, int at, int block) {
    int end = at + block;
    while (end < codes.length && codes[end] == codes[end - block]) {
      end++;
    }
    return (end - at) / block * block;
  }

  private static int pieceAt(IntList starts, int position) {
    int piece = 0;
    while (starts.get(piece + 1) <= position) {
      piece++;
    }
    return piece;
  }

  /** Shows a piece, and its neighbours up to about {@code budget} symbols on each side. */
  private static void show(BitSet shown, IntList periods, int piece, int budget) {
    for (int step = -1; step <= 1; step += 2) {
      int left = budget;
      for (int i = piece; i >= 0 && i < periods.size() && left > 0; i += step) {
        shown.set(i);
        left -= periods.get(i);
      }
    }
  }
}
