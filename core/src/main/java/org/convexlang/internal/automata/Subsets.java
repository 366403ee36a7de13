package org.convexlang.internal.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The subset construction of Rabin and Scott, one subset at a time as it is asked for. Subsets are
 * numbered as they are found. Each costs its members' arcs, and there can be 2ⁿ of them.
 */
public final class Subsets {
  /** The number of the empty subset. */
  public static final int EMPTY = 0;

  private final Nfa nfa;
  private final Budget budget;
  private final int start;

  /** Each subset's members, in no order. */
  private final List<int[]> members = new ArrayList<>();

  /** Each subset's successor by letter, or null until it is asked for. */
  private final List<int @Nullable []> rows = new ArrayList<>();

  private final BitSet accepting = new BitSet();
  private final BitSet universalStates = new BitSet();

  /** A chained hash table: a subset's number, or {@link Nfa#NONE} where the chain ends. */
  private int[] chainHeads = {Nfa.NONE};

  private final IntList nextInChain = new IntList();
  private final IntList hashes = new IntList();

  /** The subset being gathered; a state is in it when its mark is {@link #mark}. */
  private final IntList gathered = new IntList();

  private final int[] marks;
  private int mark;

  private final IntList[] targetsByLetter;
  private long bytes;
  private long work;

  public Subsets(Nfa nfa, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    marks = new int[nfa.stateCount()];
    targetsByLetter = new IntList[nfa.letterCount()];
    for (int letter = 0; letter < targetsByLetter.length; letter++) {
      targetsByLetter[letter] = new IntList();
    }
    for (int state = 0; state < marks.length; state++) {
      universalStates.set(state, nfa.isUniversal(state));
    }
    IntList seeds = new IntList();
    subsetOf(seeds);
    seeds.add(Nfa.START);
    start = subsetOf(seeds);
  }

  public int start() {
    return start;
  }

  /** Returns the number of subsets found so far. */
  public int size() {
    return members.size();
  }

  public boolean isAccepting(int subset) {
    return accepting.get(subset);
  }

  /** Returns whether the subset has a state that {@link Nfa#isUniversal}. */
  public boolean isUniversal(int subset) {
    return members.get(subset).length == 1 && universalStates.get(members.get(subset)[0]);
  }

  /** Returns the members in no order. The caller must not change them. */
  public int[] members(int subset) {
    return members.get(subset);
  }

  /** Returns the heap that the subsets hold on to. */
  public long bytes() {
    return bytes;
  }

  /** Returns the number of arcs followed so far. */
  public long work() {
    return work;
  }

  /** Returns the subset that the letter leads to. */
  public int step(int subset, int letter) {
    int[] row = rows.get(subset);
    return (row != null ? row : expand(subset))[letter];
  }

  private int[] expand(int subset) {
    for (int state : members.get(subset)) {
      for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
        if (nfa.letter(arc) != Nfa.EPSILON) {
          targetsByLetter[nfa.letter(arc)].add(nfa.target(arc));
        }
      }
    }
    int[] row = new int[nfa.letterCount()];
    for (int letter = 0; letter < row.length; letter++) {
      if (!targetsByLetter[letter].isEmpty()) {
        row[letter] = subsetOf(targetsByLetter[letter]);
      }
    }
    rows.set(subset, row);
    bytes += 4L * row.length;
    budget.checkStates(size());
    budget.checkMemory(bytes);
    return row;
  }

  /** Returns the number of the ε-closure of the seeds, and empties them. */
  private int subsetOf(IntList seeds) {
    mark++;
    gathered.clear();
    int hash = 0;
    int steps = 0;
    for (; !seeds.isEmpty(); steps++) {
      int state = seeds.pop();
      if (marks[state] == mark) {
        continue;
      }
      if (universalStates.get(state)) {
        // It accepts every word, so the other members add nothing.
        seeds.clear();
        gathered.clear();
        mark++;
        hash = 0;
      } else {
        int end = nfa.endArc(state);
        for (int arc = nfa.firstArc(state); arc < end && nfa.letter(arc) == Nfa.EPSILON; arc++) {
          seeds.add(nfa.target(arc));
        }
      }
      marks[state] = mark;
      gathered.add(state);
      // A sum does not depend on the order, which spares sorting the members.
      long mixed = (state + 1) * 0x9E3779B97F4A7C15L;
      hash += (int) (((mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 32);
    }
    work += steps;
    budget.spend(steps);
    int subset = chainHeads[hash & (chainHeads.length - 1)];
    while (subset != Nfa.NONE && !(hashes.get(subset) == hash && isGathered(subset))) {
      subset = nextInChain.get(subset);
    }
    return subset != Nfa.NONE ? subset : addGathered(hash);
  }

  private boolean isGathered(int subset) {
    for (int state : members.get(subset)) {
      if (marks[state] != mark) {
        return false;
      }
    }
    return members.get(subset).length == gathered.size();
  }

  private int addGathered(int hash) {
    int subset = size();
    int[] states = gathered.toArray();
    for (int state : states) {
      if (nfa.isAccepting(state)) {
        accepting.set(subset);
        break;
      }
    }
    members.add(states);
    rows.add(null);
    hashes.add(hash);
    nextInChain.add(Nfa.NONE);
    bytes += 64 + 4L * states.length;
    if (subset == chainHeads.length) {
      chainHeads = new int[4 * subset];
      Arrays.fill(chainHeads, Nfa.NONE);
      for (int earlier = 0; earlier < subset; earlier++) {
        link(earlier);
      }
    }
    link(subset);
    return subset;
  }

  private void link(int subset) {
    int chain = hashes.get(subset) & (chainHeads.length - 1);
    nextInChain.set(subset, chainHeads[chain]);
    chainHeads[chain] = subset;
  }
}
