package org.convexlang.internal.automata;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import org.convexlang.internal.collect.Groups;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.graph.Components;
import org.convexlang.internal.graph.Descent;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.limit.Resumable;
import org.jspecify.annotations.Nullable;

/**
 * Removes ε-moves by giving each state the arcs of its ε-closure. States on a cycle of ε-moves
 * become one, and only the start and the states that a letter reaches are kept.
 *
 * <p>A state accepts all that its ε-closure does. So of two arcs on one letter, that is left out
 * whose target the other's target reaches by ε-moves. A chain of optional letters then stays
 * linear, where it would have an arc from every state to every later one. O(states × arcs) at
 * worst.
 */
final class EpsilonRemoval implements Resumable<Nfa> {
  private final Nfa nfa;
  private final Budget budget;

  /** The components of the ε-moves. Below, a state is one of these. */
  private final Components components;

  private final Groups members;
  private final Descent descent;
  private final int[] byRank;

  /** For each state, the one that stands for it as a target. */
  private final int[] standIns;

  private final BitSet kept = new BitSet();
  private final BitSet accepting = new BitSet();

  /** For each kept state that is done, its arcs: the letter above the rank of the target. */
  private final long[] @Nullable [] rows;

  private final int[] lastSeenFrom;
  private final IntList stack = new IntList();
  private long[] gathered = new long[16];
  private int gatheredCount;
  private int next;
  private long bytes;

  EpsilonRemoval(Nfa nfa, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    components = new Components(nfa.adjacency(true));
    members = components.members();
    descent = new Descent(components);
    int count = components.count();
    byRank = new int[count];
    standIns = new int[count];
    for (int state = 0; state < count; state++) {
      byRank[descent.rank(state)] = state;
      // A state that only hands on by ε is passed over, so the branches of an alternation end as
      // one.
      int original = members.member(members.first(state));
      int arc = nfa.firstArc(original);
      boolean isRelay =
          !components.isOnCycle(original)
              && !nfa.isAccepting(original)
              && nfa.endArc(original) == arc + 1
              && nfa.letter(arc) == Nfa.EPSILON;
      standIns[state] = isRelay ? standIns[components.of(nfa.target(arc))] : state;
    }
    kept.set(standIn(Nfa.START));
    for (int arc = 0; arc < nfa.arcCount(); arc++) {
      if (nfa.letter(arc) != Nfa.EPSILON) {
        kept.set(standIn(nfa.target(arc)));
      }
    }
    rows = new long[count][];
    lastSeenFrom = new int[count];
  }

  private int standIn(int original) {
    return standIns[components.of(original)];
  }

  /** No ε-move leads to a state with a higher number, so a state's closure is done before it. */
  @Override
  public Optional<Nfa> advance(long steps) {
    for (int state = kept.nextSetBit(next); state >= 0; state = kept.nextSetBit(next)) {
      if (budget.spent() > steps) {
        return Optional.empty();
      }
      gather(state);
      rows[state] = prune();
      next = state + 1;
    }
    Renumbering states = new Renumbering(rows.length, standIn(Nfa.START));
    Nfa.Builder result = new Nfa.Builder(nfa.letterCount());
    for (int at = 0; at < states.size(); at++) {
      long[] row = Objects.requireNonNull(rows[states.original(at)]);
      budget.pass(row.length);
      for (long arc : row) {
        result.arc((int) (arc >> 32), states.add(byRank[(int) arc]));
      }
      result.endState(accepting.get(states.original(at)));
    }
    return Optional.of(result.build());
  }

  private void gather(int from) {
    gatheredCount = 0;
    stack.add(from);
    while (!stack.isEmpty()) {
      int state = stack.pop();
      if (lastSeenFrom[state] == from + 1) {
        continue;
      }
      lastSeenFrom[state] = from + 1;
      budget.spend(1);
      long[] done = rows[state];
      if (done != null) {
        for (long arc : done) {
          add(arc);
        }
        accepting.set(from, accepting.get(from) || accepting.get(state));
      }
      for (int at = members.first(state); done == null && at < members.end(state); at++) {
        gatherArcs(members.member(at), from);
      }
    }
  }

  private void gatherArcs(int original, int from) {
    if (nfa.isAccepting(original)) {
      accepting.set(from);
    }
    for (int arc = nfa.firstArc(original); arc < nfa.endArc(original); arc++) {
      if (nfa.letter(arc) == Nfa.EPSILON) {
        stack.add(standIn(nfa.target(arc)));
      } else {
        add((long) nfa.letter(arc) << 32 | descent.rank(standIn(nfa.target(arc))));
      }
    }
  }

  private void add(long arc) {
    if (gatheredCount == gathered.length) {
      budget.checkMemory(bytes + 24L * gatheredCount);
      gathered = Arrays.copyOf(gathered, 2 * gatheredCount);
    }
    gathered[gatheredCount++] = arc;
  }

  /** In the order of their ranks, the targets that another leads to come right after it. */
  private long[] prune() {
    Arrays.sort(gathered, 0, gatheredCount);
    int count = 0;
    for (int at = 0; at < gatheredCount; at++) {
      long arc = gathered[at];
      long last = count == 0 ? -1 : gathered[count - 1];
      if (last >> 32 != arc >> 32 || !descent.leadsTo(byRank[(int) last], byRank[(int) arc])) {
        gathered[count++] = arc;
      }
    }
    bytes += 24L * count;
    budget.spend(2L * gatheredCount);
    budget.checkMemory(bytes);
    return Arrays.copyOf(gathered, count);
  }
}
