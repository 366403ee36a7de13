package org.convexlang.internal.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A test on two words x and y, as a small DFA over the moves that align them. It extends a
 * relation's {@linkplain Patterns pattern}, in which y is the longer word, by two moves: a letter
 * of x alone, and a letter that differs. Mode 0 is the start.
 *
 * <p>For words of {@linkplain #forParts several parts} there is one more move, on which both read
 * the separator. No other move reads that letter.
 *
 * <p>The moves of a {@linkplain #through channel} depend on the letters, and may have several
 * targets. Its modes are the states of its transducer, which takes the place of the table.
 */
public final class PairModes {
  /** A letter of y alone. */
  public static final int DROP = Patterns.DROP;

  /** The same letter in both. */
  public static final int KEEP = Patterns.KEEP;

  /** A letter of x alone. */
  public static final int INSERT = 2;

  /** A letter of each, and not the same. */
  public static final int CHANGE = 3;

  /** The separator, in both. */
  public static final int NEXT_PART = 4;

  public static final int NONE = Nfa.NONE;

  private static final int MOVES = 5;

  /** What keeps x and y from being one word. */
  public enum Difference {
    /** Nothing does, since they are to be the same. */
    NONE,
    /** Every accepted alignment shows a difference. */
    SHOWN,
    /**
     * The first letter that one word reads alone must differ from the next that the other reads.
     */
    AT_FIRST_EDIT,
    /** No finite automaton can tell, so whoever searches must compare the words. */
    UNCHECKED,
    /** The words may drift apart by any amount, so a product keeps the delay between them. */
    BY_DELAY
  }

  /** How a test counts the errors between two words. */
  public enum Metric {
    /** It counts none. */
    NONE,
    /** Places that differ, in words of one length. */
    HAMMING,
    /** Places that differ, as far as the shorter word goes. */
    MISMATCH,
    /** Insertions, deletions and substitutions. */
    EDIT
  }

  /** For each mode, the mode after each move, or {@link #NONE}. */
  private final int[][] next;

  private final BitSet accepting = new BitSet();
  private final boolean isSymmetric;
  private final Difference difference;

  /** For each mode, a bit for each move that may still come within the part. */
  private final int[] movesAhead;

  /** The modes in which the part has had only letters that both words read. */
  private final BitSet unchanged = new BitSet();

  private Metric metric = Metric.NONE;
  private int errors;
  private boolean hasParts;
  private int separator = NONE;
  private @Nullable Transducer channel;
  private @Nullable LetteredTransducer lettered;

  private PairModes(int modes, boolean isSymmetric, Difference difference) {
    this.next = new int[modes][MOVES];
    this.movesAhead = new int[modes];
    this.isSymmetric = isSymmetric;
    this.difference = difference;
    unchanged.set(0);
    for (int[] row : next) {
      Arrays.fill(row, NONE);
    }
  }

  /** Returns the test that x is y. */
  public static PairModes same() {
    PairModes modes = new PairModes(1, true, Difference.NONE);
    modes.next[0][KEEP] = 0;
    return modes.accepting(0, 1);
  }

  /** Returns the test that x lies strictly inside y, given a relation's proper pattern. */
  public static PairModes inside(Nfa pattern) {
    PairModes modes = new PairModes(pattern.stateCount(), false, Difference.SHOWN);
    for (int mode = 0; mode < pattern.stateCount(); mode++) {
      modes.next[mode][DROP] = pattern.step(mode, DROP);
      modes.next[mode][KEEP] = pattern.step(mode, KEEP);
      modes.accepting.set(mode, pattern.isAccepting(mode));
    }
    return modes.finished();
  }

  /**
   * Returns the test that from 1 to so many letters differ, or with gaps, are edited. A mode counts
   * them.
   */
  public static PairModes within(int errors, boolean withGaps) {
    PairModes modes =
        new PairModes(errors + 1, true, withGaps ? Difference.AT_FIRST_EDIT : Difference.SHOWN);
    for (int made = 0; made <= errors; made++) {
      int more = made < errors ? made + 1 : NONE;
      modes.next[made] =
          new int[] {withGaps ? more : NONE, made, withGaps ? more : NONE, more, NONE};
    }
    modes.errors = errors;
    modes.metric = withGaps ? Metric.EDIT : Metric.HAMMING;
    return modes.accepting(1, errors + 1);
  }

  /**
   * Returns the test that at most so many letters differ until one word ends. A mode counts them,
   * and two more read the rest of the longer word.
   */
  public static PairModes mismatching(int errors) {
    PairModes modes = new PairModes(errors + 3, true, Difference.SHOWN);
    int restOfY = errors + 1;
    int restOfX = errors + 2;
    for (int made = 0; made <= errors; made++) {
      modes.next[made] = new int[] {restOfY, made, restOfX, made < errors ? made + 1 : NONE, NONE};
    }
    modes.next[restOfY][DROP] = restOfY;
    modes.next[restOfX][INSERT] = restOfX;
    modes.errors = errors;
    modes.metric = Metric.MISMATCH;
    return modes.accepting(1, restOfX + 1);
  }

  /**
   * Returns the test that so many first letters agree. After the first difference y ends, and then
   * x.
   */
  public static PairModes startingAlike(int letters) {
    PairModes modes = new PairModes(letters + 4, true, Difference.SHOWN);
    for (int read = 0; read < letters; read++) {
      modes.next[read][KEEP] = read + 1;
    }
    int restOfBoth = letters + 1;
    int restOfY = letters + 2;
    int restOfX = letters + 3;
    modes.next[letters] = new int[] {restOfY, letters, restOfX, restOfBoth, NONE};
    modes.next[restOfBoth] = new int[] {restOfBoth, NONE, restOfX, NONE, NONE};
    modes.next[restOfY][DROP] = restOfY;
    modes.next[restOfX][INSERT] = restOfX;
    return modes.accepting(restOfBoth, restOfX + 1);
  }

  /**
   * Returns the test that a proper suffix of x, of so many letters or more, is a proper prefix of
   * y.
   */
  public static PairModes overlapping(int letters) {
    PairModes modes = new PairModes(letters + 3, false, Difference.UNCHECKED);
    modes.next[0][INSERT] = 1;
    modes.next[1][INSERT] = 1;
    for (int shared = 0; shared <= letters; shared++) {
      modes.next[1 + shared][KEEP] = 1 + Math.min(shared + 1, letters);
    }
    modes.next[letters + 1][DROP] = letters + 2;
    modes.next[letters + 2][DROP] = letters + 2;
    return modes.accepting(letters + 2, letters + 3);
  }

  /** Returns the test that x is not y, and that a transducer can turn x into y. */
  public static PairModes through(Transducer channel) {
    PairModes modes = new PairModes(0, false, Difference.BY_DELAY);
    modes.channel = channel;
    return modes;
  }

  /**
   * Returns the test that each part of x is that of y or passes this test, and that some part
   * passes. The test for the same words needs no such form, since it takes the separator for any
   * letter.
   */
  public PairModes forParts() {
    if (difference == Difference.NONE) {
      return this;
    }
    if (channel != null) {
      return likeThis(next);
    }
    // A mode is one of this test's, or NONE; whether the part is unchanged; and whether one passed.
    TupleIndex modes = new TupleIndex();
    modes.add(0, 1, 0, 0);
    List<int[]> rows = new ArrayList<>();
    for (int mode = 0; mode < modes.size(); mode++) {
      int own = modes.get(mode, 0);
      boolean isUnchanged = modes.get(mode, 1) == 1;
      int[] row = new int[MOVES];
      for (int move = 0; move < NEXT_PART; move++) {
        int after = own == NONE ? NONE : next[own][move];
        int staysUnchanged = isUnchanged && move == KEEP ? 1 : 0;
        row[move] =
            after == NONE && staysUnchanged == 0
                ? NONE
                : modes.add(after, staysUnchanged, modes.get(mode, 2), 0);
      }
      row[NEXT_PART] =
          isUnchanged
              ? modes.add(0, 1, modes.get(mode, 2), 0)
              : isAccepting(own) ? modes.add(0, 1, 1, 0) : NONE;
      rows.add(row);
    }
    PairModes parted = likeThis(rows.toArray(int[][]::new));
    for (int mode = 0; mode < rows.size(); mode++) {
      boolean isUnchanged = modes.get(mode, 1) == 1;
      parted.unchanged.set(mode, isUnchanged);
      parted.accepting.set(
          mode, isUnchanged ? modes.get(mode, 2) == 1 : isAccepting(modes.get(mode, 0)));
    }
    return parted.finished();
  }

  /**
   * Returns the test as it applies to the letters of one search.
   *
   * @param symbols the symbol of each letter
   * @param between the symbol that stands between parts, if the words have any
   */
  public PairModes over(List<String> symbols, String between, Budget budget) {
    int letter = hasParts ? symbols.indexOf(between) : NONE;
    if (channel == null) {
      return hasParts ? separatedBy(letter) : this;
    }
    PairModes known = through(channel);
    known.lettered = new LetteredTransducer(channel, symbols, letter, budget);
    return known;
  }

  private PairModes separatedBy(int letter) {
    PairModes known = likeThis(next);
    known.separator = letter;
    known.unchanged.or(unchanged);
    known.accepting.or(accepting);
    return known.finished();
  }

  private PairModes likeThis(int[][] rows) {
    PairModes parted = new PairModes(rows.length, isSymmetric, difference);
    System.arraycopy(rows, 0, parted.next, 0, rows.length);
    parted.metric = metric;
    parted.errors = errors;
    parted.channel = channel;
    parted.hasParts = true;
    return parted;
  }

  /** Makes a range of modes accept, and finishes the table. */
  private PairModes accepting(int from, int to) {
    accepting.set(from, to);
    return finished();
  }

  /** Works out which moves lie ahead of each mode, once the table is whole. */
  private PairModes finished() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int mode = next.length - 1; mode >= 0; mode--) {
        int before = movesAhead[mode];
        for (int move = 0; move < NEXT_PART; move++) {
          movesAhead[mode] |=
              next[mode][move] == NONE ? 0 : 1 << move | movesAhead[next[mode][move]];
        }
        changed |= before != movesAhead[mode];
      }
    }
    return this;
  }

  /** Returns the mode after a move, or {@link #NONE}. */
  public int next(int mode, int move) {
    return next[mode][move];
  }

  public boolean isAccepting(int mode) {
    return lettered == null ? accepting.get(mode) : lettered.isAccepting(mode);
  }

  /** Returns the transducer, if the test is a channel's. */
  public @Nullable Transducer channel() {
    return channel;
  }

  /** Returns the moves of a channel's test that has been put {@link #over} some letters. */
  public LetteredTransducer letteredChannel() {
    return Objects.requireNonNull(lettered);
  }

  /** Returns whether x has read the last letter of its part by this mode. */
  public boolean hasEndedX(int mode) {
    return channel == null && (movesAhead[mode] & ~(1 << DROP)) == 0;
  }

  /** Returns whether y has read the last letter of its part by this mode. */
  public boolean hasEndedY(int mode) {
    return channel == null && (movesAhead[mode] & ~(1 << INSERT)) == 0;
  }

  /** Returns whether two words may be aligned in several ways. */
  public boolean isAmbiguous() {
    return channel != null
        || (metric != Metric.MISMATCH && (movesAhead[0] & (1 << DROP | 1 << INSERT)) != 0);
  }

  /** Returns whether the words have been the same so far, within the part. */
  public boolean isUnchanged(int mode) {
    return unchanged.get(mode);
  }

  public boolean hasParts() {
    return hasParts;
  }

  /** Returns the letter between the parts, or {@link #NONE}. */
  public int separator() {
    return separator;
  }

  public Metric metric() {
    return metric;
  }

  /** Returns the most errors that a test of distance allows, and 0 for any other test. */
  public int errors() {
    return errors;
  }

  /** Returns whether x and y pass the test exactly when y and x do. */
  public boolean isSymmetric() {
    return isSymmetric;
  }

  public Difference difference() {
    return difference;
  }
}
