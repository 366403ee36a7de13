package org.convexlang.internal.automata;

import java.util.SplittableRandom;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;

/** Draws members of a language by seeded random walks. O(length × the most arcs of a state). */
public final class RandomMembers {
  private final Nfa nfa;
  private final int start;
  private final SplittableRandom random;
  private final Budget budget;

  /** Takes a trimmed automaton that has no ε-move, and a state from which it accepts some word. */
  public RandomMembers(Nfa nfa, int start, SplittableRandom random, Budget budget) {
    this.nfa = nfa;
    this.start = start;
    this.random = random;
    this.budget = budget;
  }

  /**
   * Draws a length. Half of them are the least, and the others exceed it by amounts of every
   * magnitude.
   */
  public int drawLength(int least, int most) {
    int room = Math.min(most - least, 4 * least + 64);
    return room <= 0 || random.nextBoolean()
        ? least
        : least + (int) Math.pow(room + 1.0, random.nextDouble());
  }

  /**
   * Appends the letters of a member that has this length if the walk can manage it, or one near it.
   */
  public void append(int length, IntList word) {
    int state = start;
    for (int left = length; left > 0 || !nfa.isAccepting(state); left--) {
      int arcs = nfa.endArc(state) - nfa.firstArc(state);
      if (arcs == 0) {
        return;
      }
      int best = Nfa.NONE;
      int leastMiss = Integer.MAX_VALUE;
      // A few arcs are drawn, and if none of them fits, all are tried from the last of those on.
      for (int tries = 0, at = 0; tries < 4 + arcs && leastMiss > 0; tries++) {
        at = tries < 4 ? random.nextInt(arcs) : (at + 1) % arcs;
        int miss = miss(nfa.target(nfa.firstArc(state) + at), Math.max(left - 1, 0));
        if (miss < leastMiss) {
          leastMiss = miss;
          best = nfa.firstArc(state) + at;
        }
        budget.spend(2);
      }
      word.add(nfa.letter(best));
      state = nfa.target(best);
    }
  }

  /** Returns by how many letters the state's words must differ from this length. */
  private int miss(int state, int length) {
    return length > nfa.longest(state)
        ? length - nfa.longest(state)
        : nfa.lengths().atLeast(state, length) - length;
  }
}
