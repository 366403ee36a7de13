package org.convexlang.internal.grammar;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.convexlang.internal.collect.Groups;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;

/**
 * The shortest word of each variable, by Knuth's generalisation of Dijkstra's algorithm, in O(size
 * × log size). A length can be exponential in the size, so it stops growing at {@link #HUGE}.
 */
final class ShortestWords {
  private static final long HUGE = 1L << 40;

  private record Candidate(long length, int rule) {}

  private final long[] lengths;

  /** The rule that starts each variable's shortest word, or null if it has no word. */
  private final int[][] best;

  ShortestWords(Rules rules) {
    List<int[]> all = rules.all();
    lengths = new long[rules.variableCount()];
    best = new int[lengths.length][];
    IntList used = new IntList();
    IntList user = new IntList();
    int[] waiting = new int[all.size()];
    Queue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingLong(Candidate::length).thenComparingInt(Candidate::rule));
    for (int rule = 0; rule < all.size(); rule++) {
      for (int variable : Rules.body(all.get(rule)).filter(Rules::isVariable).toArray()) {
        used.add(variable);
        user.add(rule);
        waiting[rule]++;
      }
      if (waiting[rule] == 0) {
        queue.add(new Candidate(length(Rules.body(all.get(rule))), rule));
      }
    }
    Groups uses = new Groups(used.toArray(), lengths.length);
    while (!queue.isEmpty()) {
      Candidate next = queue.remove();
      int head = all.get(next.rule())[0];
      if (best[head] == null) {
        best[head] = all.get(next.rule());
        lengths[head] = next.length();
        for (int at = uses.first(head); at < uses.end(head); at++) {
          int rule = user.get(uses.member(at));
          if (--waiting[rule] == 0) {
            queue.add(new Candidate(length(Rules.body(all.get(rule))), rule));
          }
        }
      }
    }
  }

  boolean hasWord(int symbol) {
    return !Rules.isVariable(symbol) || best[symbol] != null;
  }

  boolean isNullable(int symbol) {
    return Rules.isVariable(symbol) && best[symbol] != null && lengths[symbol] == 0;
  }

  /** Returns the length of the shortest word of some symbols, which all have one. */
  long length(IntStream symbols) {
    return symbols
        .mapToLong(symbol -> Rules.isVariable(symbol) ? lengths[symbol] : 1)
        .reduce(0, (sum, more) -> Math.min(HUGE, sum + more));
  }

  /** Appends the terminals of the symbol's shortest word. */
  void spell(int symbol, IntList word, Budget budget) {
    IntList stack = new IntList();
    stack.add(symbol);
    while (!stack.isEmpty()) {
      budget.spend(1);
      int next = stack.pop();
      if (!Rules.isVariable(next)) {
        word.add(~next);
        continue;
      }
      for (int i = best[next].length - 1; i > 0; i--) {
        stack.add(best[next][i]);
      }
    }
  }
}
