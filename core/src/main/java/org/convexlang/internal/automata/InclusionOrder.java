package org.convexlang.internal.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;

/**
 * Finds, for a DFA that reads whole blocks of letters, which states accept all the words that
 * others do. This is Moore's refinement, for inclusion in the place of equality. Each state has one
 * place within a block, its level, and only states of one level are compared. A round goes once
 * through the levels from the last, in O(letters × Σ (states of a level)²) plain array reads, and
 * most automata need two or three rounds.
 *
 * <p>The states between blocks are numbered from 0, which is the start. The number after the last
 * is a state that accepts nothing. Several threads may share one instance.
 */
public final class InclusionOrder {
  /** A level with more states would need a table of over 64 MB. */
  private static final int MOST_STATES_OF_A_LEVEL = 8192;

  /** So many entries of a table take about as long as one step of a search. */
  private static final int ENTRIES_PER_STEP = 8;

  /** For each level, letter and state, the state that follows at the next level. */
  private final int[][][] next;

  private final BitSet accepting = new BitSet();
  private final long stepsPerRound;
  private int rounds;
  private boolean isStable;

  /** Is 1 at [p][q] unless p is known to accept a word that q does not. */
  private byte[][] within = {};

  /** The same for the words other than ε. */
  private byte[][] withinButForEmptyWord = {};

  /** Takes a trimmed DFA all of whose words have a multiple of so many letters. */
  public InclusionOrder(Nfa dfa, int width) {
    IntList[] levels = new IntList[width];
    Arrays.setAll(levels, level -> new IntList());
    int[] place = placeInLevels(dfa, levels);
    next = new int[width][dfa.letterCount()][];
    long entries = 0;
    for (int level = 0; level < width; level++) {
      int size = levels[level].size();
      int dead = levels[(level + 1) % width].size();
      for (int letter = 0; letter < dfa.letterCount(); letter++) {
        int[] targets = new int[size + 1];
        for (int at = 0; at <= size; at++) {
          int target = at == size ? Nfa.NONE : dfa.step(levels[level].get(at), letter);
          targets[at] = target == Nfa.NONE ? dead : place[target];
        }
        next[level][letter] = targets;
      }
      entries += (size + 1L) * (size + 1L) * dfa.letterCount();
    }
    for (int at = 0; at < levels[0].size(); at++) {
      accepting.set(at, dfa.isAccepting(levels[0].get(at)));
    }
    stepsPerRound = 1 + entries / ENTRIES_PER_STEP;
  }

  /** Puts each state into its level, and returns its place there. */
  private static int[] placeInLevels(Nfa dfa, IntList[] levels) {
    int[] levelOf = new int[dfa.stateCount()];
    int[] place = new int[dfa.stateCount()];
    Arrays.fill(place, 1, place.length, Nfa.NONE);
    levels[0].add(Nfa.START);
    IntList open = new IntList();
    for (open.add(Nfa.START); !open.isEmpty(); ) {
      int state = open.pop();
      for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
        int target = dfa.target(arc);
        if (place[target] == Nfa.NONE) {
          levelOf[target] = (levelOf[state] + 1) % levels.length;
          place[target] = levels[levelOf[target]].size();
          levels[levelOf[target]].add(target);
          open.add(target);
        }
      }
    }
    return place;
  }

  /** Returns whether the tables are small enough to be made. */
  public boolean isFeasible() {
    return Arrays.stream(next)
        .allMatch(level -> level.length > 0 && level[0].length <= MOST_STATES_OF_A_LEVEL);
  }

  /**
   * Refines the order for at most so many steps in all, and returns whether that makes it exact.
   * The answer depends on the steps alone, and not on who asked before.
   */
  public synchronized boolean isKnownWithin(long steps, Budget budget) {
    while (!isStable && rounds < steps / stepsPerRound) {
      refine(budget);
    }
    return isStable && rounds <= steps / stepsPerRound;
  }

  /** Plays one round. A limit that ends it early leaves all as it was. */
  private void refine(Budget budget) {
    byte[][] before = rounds == 0 ? byAcceptance(allOnes(stateCount() + 1)) : within;
    byte[][] table = before;
    for (int level = next.length - 1; level >= 0; level--) {
      table = stepBack(table, next[level], budget);
    }
    byte[][] after = byAcceptance(table);
    isStable = Arrays.deepEquals(before, after);
    withinButForEmptyWord = table;
    within = after;
    rounds++;
  }

  private static byte[][] stepBack(byte[][] later, int[][] targetsByLetter, Budget budget) {
    int size = targetsByLetter[0].length;
    budget.checkMemory((long) size * size + (long) later.length * later.length);
    byte[][] table = allOnes(size);
    for (int[] targets : targetsByLetter) {
      for (int state = 0; state < size; state++) {
        narrow(table[state], later[targets[state]], targets);
        budget.pass(size / ENTRIES_PER_STEP);
      }
    }
    return table;
  }

  private static void narrow(byte[] row, byte[] laterRow, int[] targets) {
    for (int other = 0; other < row.length; other++) {
      row[other] &= laterRow[targets[other]];
    }
  }

  private static byte[][] allOnes(int size) {
    byte[][] table = new byte[size][size];
    for (byte[] row : table) {
      Arrays.fill(row, (byte) 1);
    }
    return table;
  }

  private byte[][] byAcceptance(byte[][] table) {
    byte[][] narrowed = table.clone();
    int[] rejecting = IntStream.range(0, table.length).filter(at -> !isAccepting(at)).toArray();
    for (int state = accepting.nextSetBit(0); state >= 0; state = accepting.nextSetBit(state + 1)) {
      narrowed[state] = table[state].clone();
      for (int other : rejecting) {
        narrowed[state][other] = 0;
      }
    }
    return narrowed;
  }

  /** Returns the number of states between blocks, without the one that accepts nothing. */
  public int stateCount() {
    return next[0][0].length - 1;
  }

  public boolean isAccepting(int state) {
    return accepting.get(state);
  }

  /** Returns whether the second state accepts all that the first does. The order must be known. */
  public synchronized boolean isWithin(int first, int second) {
    return within[first][second] == 1;
  }

  /** The same, but for ε. */
  public synchronized boolean isWithinButForEmptyWord(int first, int second) {
    return withinButForEmptyWord[first][second] == 1;
  }

  /** Returns the states to which one block leads from each state. */
  public BitSet[] successors() {
    BitSet[] reached = new BitSet[stateCount() + 1];
    for (int state = 0; state < reached.length; state++) {
      reached[state] = new BitSet();
      reached[state].set(state);
    }
    for (int level = next.length - 1; level >= 0; level--) {
      BitSet[] later = reached;
      reached = new BitSet[next[level][0].length];
      for (int state = 0; state < reached.length; state++) {
        reached[state] = new BitSet();
        for (int[] targets : next[level]) {
          reached[state].or(later[targets[state]]);
        }
      }
    }
    return reached;
  }
}
