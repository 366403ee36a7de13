package org.convexlang.io.internal.guards;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.convexlang.internal.collect.IntList;
import org.convexlang.io.internal.text.Interrupts;

/**
 * Seeks an order in which to read the variables, so that few functions are left to tell apart after
 * each. A file that declares related variables far apart has exponentially many. The search is
 * greedy: it takes next the variable that leaves the fewest. Any order gives the same answers.
 * O(variables² × nodes).
 */
final class ReadingOrder {
  /** Diagrams with so many nodes for each root and variable, or fewer, keep their own order. */
  private static final int NARROW = 2;

  /** So do those for which the search would take more steps than this. */
  private static final long MAX_STEPS = 2_000_000_000;

  private final DecisionDiagrams diagrams;

  /** A random value for each variable. Functions are told apart by their values there. */
  private final long[] point;

  /** The functions that are left once the variables chosen so far have values. */
  private int[] functions;

  private ReadingOrder(DecisionDiagrams diagrams, int variables, int[] roots) {
    this.diagrams = diagrams;
    this.point = new SplittableRandom(0).longs(variables).toArray();
    this.functions = roots;
  }

  /** Returns the levels of the diagrams in their own order. */
  static int[] asGiven(int variables) {
    return IntStream.range(0, variables).toArray();
  }

  /** Returns the levels of the diagrams in an order that suits these roots. */
  static int[] of(DecisionDiagrams diagrams, int variables, int[] roots) {
    ReadingOrder search = new ReadingOrder(diagrams, variables, roots);
    long nodes = search.reachableNodes().length;
    if (nodes <= (long) NARROW * roots.length * variables
        || nodes * variables * variables > MAX_STEPS) {
      return asGiven(variables);
    }
    List<Integer> left = new ArrayList<>(IntStream.range(0, variables).boxed().toList());
    int[] order = new int[variables];
    for (int place = 0; place < variables; place++) {
      order[place] = search.best(left);
      left.remove(Integer.valueOf(order[place]));
      search.read(order[place]);
    }
    return order;
  }

  private int best(List<Integer> levels) {
    int[] nodes = reachableNodes();
    long[] values = new long[nodes[nodes.length - 1] + 1];
    int best = levels.get(0);
    int fewest = Integer.MAX_VALUE;
    for (int level : levels) {
      Interrupts.check();
      Set<Long> distinct = new HashSet<>();
      for (int bit = 0; bit < 2; bit++) {
        evaluate(nodes, level, bit, values);
        for (int function : functions) {
          distinct.add(values[function]);
        }
      }
      if (distinct.size() < fewest) {
        fewest = distinct.size();
        best = level;
      }
    }
    return best;
  }

  /** Returns them in the order of their numbers, in which each comes after its branches. */
  private int[] reachableNodes() {
    BitSet seen = new BitSet();
    IntList open = new IntList();
    IntStream.of(functions).forEach(open::add);
    while (!open.isEmpty()) {
      int node = open.pop();
      if (!seen.get(node) && !diagrams.isLeaf(node)) {
        open.add(diagrams.branch(node, diagrams.level(node), 0));
        open.add(diagrams.branch(node, diagrams.level(node), 1));
      }
      seen.set(node);
    }
    return seen.stream().toArray();
  }

  /** Takes each function as a polynomial, and finds its value where one variable is this bit. */
  private void evaluate(int[] nodes, int fixedLevel, int bit, long[] values) {
    for (int node : nodes) {
      int level = diagrams.level(node);
      if (level == point.length) {
        values[node] = new SplittableRandom(node).nextLong();
      } else {
        long low = values[diagrams.branch(node, level, 0)];
        long high = values[diagrams.branch(node, level, 1)];
        values[node] = low + (level == fixedLevel ? bit : point[level]) * (high - low);
      }
    }
  }

  private void read(int level) {
    functions =
        IntStream.of(functions)
            .flatMap(
                function ->
                    IntStream.of(
                        diagrams.restricted(function, level, 0),
                        diagrams.restricted(function, level, 1)))
            .distinct()
            .toArray();
  }
}
