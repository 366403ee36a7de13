package org.convexlang.internal.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The subset construction of Rabin and Scott, one move at a time as it is asked for. Subsets are
 * numbered as they are found. Each costs its members' arcs, and there can be 2ⁿ of them.
 */
public final class Subsets {
  /** The number of the empty subset. */
  public static final int EMPTY = 0;

  private static final int UNKNOWN = -1;

  /** Once one letter in so many has been asked for, one pass over the arcs finds all the others. */
  private static final int LETTERS_PER_SINGLE_MOVE = 16;

  private final Arcs nfa;
  private final Budget budget;
  private final int start;

  /** Each subset's members, in no order. */
  private final List<int[]> members = new ArrayList<>();

  /** Each subset's successors by letter, and last how many were asked for; null before any is. */
  private final List<int @Nullable []> rows = new ArrayList<>();

  private final BitSet accepting = new BitSet();
  private final IntList shortestRejected = new IntList();

  /** A chained hash table: a subset's number, or {@link Nfa#NONE} where the chain ends. */
  private int[] chainHeads = {Nfa.NONE};

  private final IntList nextInChain = new IntList();
  private final IntList hashes = new IntList();

  /** The subset being gathered; a state is in it when its mark is {@link #mark}. */
  private final IntList gathered = new IntList();

  private int[] marks;
  private int mark;
  private final IntList seeds = new IntList();
  private IntList[] targetsByLetter = {};
  private final boolean hasEpsilon;
  private final @Nullable StateOrder order;
  private long bytes;

  public Subsets(Arcs nfa, Budget budget) {
    this(nfa, Nfa.START, budget);
  }

  /** Starts from some state, or for {@link Nfa#NONE} from the empty subset. */
  public Subsets(Arcs nfa, int from, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    this.hasEpsilon = nfa instanceof Nfa whole && whole.hasEpsilon();
    this.order = nfa instanceof Nfa whole ? whole.order() : null;
    this.marks = new int[nfa instanceof Nfa whole ? whole.stateCount() : 1];
    subsetOf(seeds);
    if (from != Nfa.NONE) {
      seeds.add(from);
    }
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

  /** Returns the greatest {@link Arcs#shortestRejected} of any member. */
  public int shortestRejected(int subset) {
    return shortestRejected.get(subset);
  }

  /** Returns a number above that of every state that has been met. */
  public int stateCount() {
    return marks.length;
  }

  /** Returns the order by which subsets are pruned, if the automaton has one. */
  public @Nullable StateOrder order() {
    return order;
  }

  /** Returns the members in no order. The caller must not change them. */
  public int[] members(int subset) {
    return members.get(subset);
  }

  /** Returns the heap that the subsets hold on to. */
  public long bytes() {
    return bytes;
  }

  /** Returns the subset that the letter leads to. */
  public int step(int subset, int letter) {
    int[] row = rows.get(subset);
    return row != null && row[letter] != UNKNOWN ? row[letter] : find(subset, letter);
  }

  private int find(int subset, int letter) {
    int letters = nfa.letterCount();
    int[] row = rows.get(subset);
    if (row == null) {
      row = new int[letters + 1];
      Arrays.fill(row, 0, letters, UNKNOWN);
      rows.set(subset, row);
      bytes += 4L * row.length;
      budget.spend(letters / 8);
    }
    if (++row[letters] * LETTERS_PER_SINGLE_MOVE > letters) {
      fill(subset, row);
    } else {
      seeds.clear();
      for (int state : members.get(subset)) {
        int arc = nfa.seek(state, letter);
        for (int end = nfa.endArc(state); arc < end && nfa.letter(arc) == letter; arc++) {
          seeds.add(nfa.target(arc));
        }
      }
      budget.spend(2L * members.get(subset).length);
      row[letter] = subsetOf(seeds);
    }
    budget.checkStates(size());
    budget.checkMemory(bytes);
    return row[letter];
  }

  private void fill(int subset, int[] row) {
    if (targetsByLetter.length == 0) {
      targetsByLetter = new IntList[nfa.letterCount()];
      Arrays.setAll(targetsByLetter, letter -> new IntList());
    }
    for (IntList targets : targetsByLetter) {
      targets.clear();
    }
    for (int state : members.get(subset)) {
      for (int arc = nfa.firstArc(state), end = nfa.endArc(state); arc < end; arc++) {
        if (nfa.letter(arc) != Nfa.EPSILON) {
          targetsByLetter[nfa.letter(arc)].add(nfa.target(arc));
        }
      }
    }
    budget.spend(targetsByLetter.length + (long) members.get(subset).length);
    for (int letter = 0; letter < targetsByLetter.length; letter++) {
      row[letter] = targetsByLetter[letter].isEmpty() ? EMPTY : subsetOf(targetsByLetter[letter]);
    }
  }

  /** Returns the number of the ε-closure of some states, and empties their list. */
  private int subsetOf(IntList states) {
    mark++;
    gathered.clear();
    int steps = Budget.HASHED;
    for (; !states.isEmpty(); steps++) {
      int state = states.pop();
      if (state >= marks.length) {
        marks = Arrays.copyOf(marks, 2 * state);
      }
      if (marks[state] == mark) {
        continue;
      }
      if (nfa.shortestRejected(state) == RemainingLengths.UNBOUNDED) {
        // It accepts every word, so the other members add nothing.
        states.clear();
        gathered.clear();
        mark++;
      } else if (hasEpsilon) {
        int end = nfa.endArc(state);
        for (int arc = nfa.firstArc(state); arc < end && nfa.letter(arc) == Nfa.EPSILON; arc++) {
          states.add(nfa.target(arc));
        }
      }
      marks[state] = mark;
      gathered.add(state);
    }
    if (order != null && gathered.size() > 1) {
      steps += 2 * gathered.size();
      dropCovered(order, states);
    }
    int hash = 0;
    for (int at = 0; at < gathered.size(); at++) {
      // A sum does not depend on the order, which spares sorting the members.
      long mixed = (gathered.get(at) + 1) * 0x9E3779B97F4A7C15L;
      hash += (int) (((mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 32);
    }
    budget.spend(steps);
    int subset = chainHeads[hash & (chainHeads.length - 1)];
    while (subset != Nfa.NONE && !(hashes.get(subset) == hash && isGathered(subset))) {
      subset = nextInChain.get(subset);
    }
    return subset != Nfa.NONE ? subset : addGathered(hash);
  }

  /** A member adds no word to a subset that has a state above it. Takes an empty list as room. */
  private void dropCovered(StateOrder known, IntList room) {
    for (int at = 0; at < gathered.size(); at++) {
      if (!known.isCovered(gathered.get(at), gathered, marks, mark)) {
        room.add(gathered.get(at));
      }
    }
    mark++;
    gathered.clear();
    while (!room.isEmpty()) {
      int state = room.pop();
      marks[state] = mark;
      gathered.add(state);
    }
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
    int rejected = 0;
    for (int state : states) {
      rejected = Math.max(rejected, nfa.shortestRejected(state));
    }
    // A state rejects no word of length 0 exactly when it accepts.
    accepting.set(subset, rejected > 0);
    shortestRejected.add(rejected);
    members.add(states);
    rows.add(null);
    hashes.add(hash);
    nextInChain.add(Nfa.NONE);
    bytes += 72 + 4L * states.length;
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
