package org.convexlang.internal.product;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.graph.Digraph;
import org.convexlang.internal.graph.ImplicitGraph;
import org.convexlang.internal.graph.Lasso;
import org.convexlang.internal.graph.ShortestWalk;
import org.convexlang.internal.limit.Budget;

/**
 * Chooses the vertices of a product that are worth drawing: all, if they are few, and otherwise
 * those on a witness's path, on a cycle, and next to those.
 */
public final class Excerpt {
  /** An edge of a product graph, in a form that outlasts a renumbering of the edges. */
  public record Move(int source, int step, int target) {}

  /** The steps after which a product counts as too large to build. */
  private static final long MAX_STEPS = 24_000_000;

  private static final long EDGES_PER_VERTEX = 3;

  private final ProductGraph graph;
  private final Budget budget;

  public Excerpt(ProductGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
  }

  /** Returns an accepting path that takes these steps, and any ε-moves between them. */
  public List<Move> trace(int[] steps) {
    Digraph edges = graph.digraph();
    ImplicitGraph paths =
        new ImplicitGraph() {
          @Override
          public int start(int part) {
            return 0;
          }

          @Override
          public boolean isAccepting(int vertex, int taken, int c, int d) {
            return taken == steps.length && graph.isAccepting(vertex);
          }

          @Override
          public void moves(int vertex, int taken, int c, int d, Moves out) {
            graph.expand(vertex);
            for (int edge = edges.firstEdge(vertex); edge < edges.endEdge(vertex); edge++) {
              if (edges.label(edge) == Step.EPSILON) {
                out.add(edge, edges.target(edge), taken, 0, 0);
              } else if (taken < steps.length && edges.label(edge) == steps[taken]) {
                out.add(edge, edges.target(edge), taken + 1, 0, 0);
              }
            }
          }
        };
    return moves(ShortestWalk.in(paths, budget.options().engine(), budget).orElseThrow());
  }

  private List<Move> moves(int[] path) {
    Digraph edges = graph.digraph();
    return IntStream.of(path)
        .mapToObj(edge -> new Move(edges.source(edge), edges.label(edge), edges.target(edge)))
        .toList();
  }

  /**
   * Expands the graph, and returns whether all of it has been. Vertices are taken in the order
   * found, so the graph grows outwards from a path that was traced.
   */
  public boolean grow() {
    return graph.expandUntil(budget.spent() + MAX_STEPS, Integer.MAX_VALUE);
  }

  /** Returns a cycle on the way to acceptance in what has been expanded, or nothing. */
  public List<Move> cycle() {
    return moves(
        Lasso.find(graph, budget.options().engine(), budget).map(Lasso::loop).orElse(new int[0]));
  }

  /**
   * Returns at most so many vertices in increasing order: both ends of each path, then their
   * neighbours.
   */
  public int[] choose(List<Move> path, List<Move> cycle, IntPredicate wanted, int most) {
    List<Move> marked = new ArrayList<>(ends(path, most / 2));
    marked.addAll(ends(cycle, most / 4));
    BitSet seen = new BitSet();
    IntList queue = around(marked, seen);
    // More than a few steps from the witness, a narrow product would only be a long ribbon.
    for (int at = 0, rounds = path.isEmpty() ? most : 1 + most / 50; rounds > 0; rounds--) {
      for (int end = queue.size(); at < end && queue.size() < most; at++) {
        addTargets(queue.get(at), seen, queue, wanted);
      }
    }
    int size = Math.min(most, queue.size());
    while (isTangled(IntStream.of(queue.toArray()).limit(size).toArray(), most)) {
      size -= 1 + size / 10;
    }
    return IntStream.of(queue.toArray()).limit(size).sorted().toArray();
  }

  /** Returns whether the vertices have more edges than a drawing of {@code most} can show. */
  public boolean isTangled(int[] vertices, int most) {
    Digraph part = graph.digraph().subgraph(vertices);
    return part.edgeCount() > EDGES_PER_VERTEX * most
        && IntStream.range(0, part.edgeCount())
                // Edges that differ in their letter alone are drawn as one.
                .mapToObj(
                    edge ->
                        List.of(
                            part.source(edge), Step.reader(part.label(edge)), part.target(edge)))
                .distinct()
                .count()
            > EDGES_PER_VERTEX * most;
  }

  private static List<Move> ends(List<Move> path, int most) {
    if (path.size() <= most) {
      return path;
    }
    int half = Math.min(most / 3, 2 + most / 30);
    return Stream.concat(path.stream().limit(half), path.stream().skip(path.size() - half))
        .toList();
  }

  private static IntList around(List<Move> moves, BitSet seen) {
    IntList vertices = new IntList();
    IntStream.concat(
            IntStream.of(ProductGraph.START),
            moves.stream().flatMapToInt(move -> IntStream.of(move.source(), move.target())))
        .forEach(vertex -> addOnce(vertex, seen, vertices));
    return vertices;
  }

  private void addTargets(int vertex, BitSet seen, IntList queue, IntPredicate wanted) {
    Digraph edges = graph.digraph();
    for (int edge = edges.firstEdge(vertex); edge < edges.endEdge(vertex); edge++) {
      if (wanted.test(edges.target(edge))) {
        addOnce(edges.target(edge), seen, queue);
      }
    }
  }

  private static void addOnce(int vertex, BitSet seen, IntList vertices) {
    if (!seen.get(vertex)) {
      seen.set(vertex);
      vertices.add(vertex);
    }
  }
}
