package org.convexlang.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.convexlang.Engine;
import org.convexlang.internal.limit.Budget;

/**
 * Three walks, as edges: from the start to a vertex, round a cycle there, and on to acceptance. The
 * first and the last are as short together as any, and the cycle is the shortest at its vertex.
 * O(vertices + edges).
 */
public final class Lasso {
  private final int[] lead;
  private final int[] loop;
  private final int[] tail;

  private Lasso(int[] lead, int[] loop, int[] tail) {
    this.lead = lead;
    this.loop = loop;
    this.tail = tail;
  }

  /** Looks in what has been expanded, with JGraphT unless the graph is large. */
  public static Optional<Lasso> find(GrowingGraph graph, Engine engine, Budget budget) {
    Digraph edges = graph.digraph();
    BitSet knots =
        ShortestWalk.suitsJGraphT(engine, graph.size())
            ? UsefulCycles.byJGraphT(graph)
            : UsefulCycles.onArrays(edges, graph::isAccepting);
    if (knots.isEmpty()) {
      return Optional.empty();
    }
    int start = GrowingGraph.START;
    int[] path =
        new Detours(edges, start, knots.get(start), knots, graph::isAccepting)
            .shortest(engine, budget);
    int at = 0;
    int vertex = start;
    while (!knots.get(vertex)) {
      vertex = edges.target(path[at++]);
    }
    int knot = vertex;
    int[] loop =
        new Detours(edges, knot, false, knots, end -> end == knot).shortest(engine, budget);
    return Optional.of(
        new Lasso(Arrays.copyOf(path, at), loop, Arrays.copyOfRange(path, at, path.length)));
  }

  public int[] lead() {
    return lead;
  }

  public int[] loop() {
    return loop;
  }

  public int[] tail() {
    return tail;
  }

  /** The walks from a root to a goal that pass a marked vertex, with edges for labels. */
  private record Detours(
      Digraph edges, int root, boolean rootCounts, BitSet marked, IntPredicate isGoal)
      implements ImplicitGraph {
    int[] shortest(Engine engine, Budget budget) {
      return ShortestWalk.in(this, engine, budget).orElseThrow();
    }

    @Override
    public int start(int part) {
      return part == 0 ? root : part == 1 && rootCounts ? 1 : 0;
    }

    @Override
    public boolean isAccepting(int vertex, int hasPassed, int c, int d) {
      return hasPassed == 1 && isGoal.test(vertex);
    }

    @Override
    public void moves(int vertex, int hasPassed, int c, int d, Moves out) {
      for (int edge = edges.firstEdge(vertex); edge < edges.endEdge(vertex); edge++) {
        int target = edges.target(edge);
        out.add(edge, target, marked.get(target) ? 1 : hasPassed, 0, 0);
      }
    }
  }
}
