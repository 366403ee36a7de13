package org.convexlang.internal.graph;

import com.google.common.primitives.Ints;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.collect.PagedInts;
import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.internal.limit.Budget;

/**
 * Breadth-first search on arrays, for graphs that are too large for JGraphT. It keeps no edges, and
 * its vertices are numbered as they are found, so their index is its queue. O(vertices + edges).
 */
public final class PackedWalk implements ImplicitGraph.Moves, ShortestWalk {
  private static final int NONE = -1;

  private final ImplicitGraph rule;
  private final Budget budget;
  private final TupleIndex vertices = new TupleIndex();
  private final PagedInts parents = new PagedInts();
  private final PagedInts labels = new PagedInts();
  private int visiting = NONE;
  private int goal = NONE;

  public PackedWalk(ImplicitGraph rule, Budget budget) {
    this.rule = rule;
    this.budget = budget;
    add(0, rule.start(0), rule.start(1), rule.start(2), rule.start(3));
  }

  /** Returns the vertices found so far. */
  public TupleIndex vertices() {
    return vertices;
  }

  /**
   * Goes on until the budget has spent this many steps, and returns whether the search has ended.
   *
   * @param isNeeded is asked once about each vertex, and spares its edges by saying no
   */
  public boolean advance(long steps, IntPredicate isNeeded) {
    while (goal == NONE && visiting + 1 < vertices.size()) {
      if (budget.spent() > steps) {
        return false;
      }
      int at = ++visiting;
      budget.spend(1);
      if (isNeeded.test(at)) {
        rule.moves(
            vertices.get(at, 0),
            vertices.get(at, 1),
            vertices.get(at, 2),
            vertices.get(at, 3),
            this);
        budget.checkMemory(vertices.bytes() + 6 * parents.bytes() + rule.bytes());
      }
    }
    return true;
  }

  @Override
  public void add(int label, int a, int b, int c, int d) {
    budget.spend(Budget.HASHED);
    if (goal == NONE && vertices.add(a, b, c, d) == parents.size()) {
      goal = rule.isAccepting(a, b, c, d) ? parents.size() : NONE;
      parents.add(visiting);
      labels.add(label);
      budget.checkStates(vertices.size());
    }
  }

  @Override
  public boolean advance(long steps, int maxVertices) {
    return advance(steps, vertex -> true);
  }

  @Override
  public int size() {
    return vertices.size();
  }

  @Override
  public Optional<int[]> labels() {
    if (goal == NONE) {
      return Optional.empty();
    }
    IntList backwards = new IntList();
    for (int at = goal; at != GrowingGraph.START; at = parents.get(at)) {
      backwards.add(labels.get(at));
    }
    int[] walk = backwards.toArray();
    Ints.reverse(walk);
    return Optional.of(walk);
  }
}
