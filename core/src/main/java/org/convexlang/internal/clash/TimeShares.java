package org.convexlang.internal.clash;

import java.util.function.Supplier;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Shares a timeout among the entries of a list, so that a slow one does not starve the others.
 *
 * <p>The search of an entry cannot pause, so one that is put off must start again. There are three
 * rounds, and each of the first two wastes at most a quarter of the timeout. In the first, an entry
 * gets a short turn. In the second, a few slow entries get equal and longer turns. In the last,
 * each entry runs to its end.
 */
final class TimeShares {
  private static final double MOST_WASTE = 0.25;

  /** The first round has wasted half of what it may once so many entries have been put off. */
  private static final int HALFWAY = 8;

  /** With more slow entries than this, equal turns would be hardly longer than their first. */
  private static final int FEW = 4;

  private final Budget budget;
  private int round;
  private int putOff;

  /** The share of the timeout that each entry gets after the first round. */
  private double laterShare = 1;

  /** Takes whether entries may be put off, or must all run to their ends in the given order. */
  TimeShares(boolean mayPutOff, Budget budget) {
    this.budget = budget;
    this.round = mayPutOff ? 1 : 3;
  }

  /** Runs the search of one entry, and returns null if it has been put off to the next round. */
  <T> @Nullable T take(Supplier<T> search) {
    // These shares shrink with each entry that is put off, and all of them add up to MOST_WASTE.
    double firstShare = MOST_WASTE * HALFWAY / (HALFWAY + putOff) / (HALFWAY + putOff + 1);
    T result = budget.withinShareOfTime(round == 1 ? firstShare : laterShare, search);
    putOff += result == null ? 1 : 0;
    return result;
  }

  /** Begins the round for the entries that have been put off. */
  void nextRound() {
    round++;
    laterShare = round == 2 && putOff > 1 && putOff <= FEW ? MOST_WASTE / putOff : 1;
  }
}
