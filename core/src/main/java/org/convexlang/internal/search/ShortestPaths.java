package org.convexlang.internal.search;

import static org.convexlang.internal.product.Track.U;
import static org.convexlang.internal.product.Track.V;

import org.convexlang.internal.automata.RemainingLengths;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.product.Digraph;
import org.convexlang.internal.product.ProductGraph;
import org.convexlang.internal.product.Step;
import org.jspecify.annotations.Nullable;

/**
 * What a breadth-first search of a reduced product has learnt, whichever engine drives it. A
 * vertex's depth is |w|. Of the edges that reach it at that depth, it keeps the first with the
 * least |v| and then |u|; a layer is complete before any of it is visited, so that choice is final
 * in time.
 */
final class ShortestPaths {
  static final int NONE = -1;

  private static final int DEPTH = 0;
  private static final int LAST_EDGE = 3;
  private static final int LABEL_SIZE = 4;

  private final ProductGraph graph;
  private final Digraph edges;

  /** Four ints for each vertex: |w|, |v| and |u|, by track, and the last edge. NONE if unseen. */
  private final IntList labels = new IntList();

  /** The vertices in the order found. The first {@link #visited} have left the queue. */
  private final IntList order = new IntList();

  private final @Nullable Antichain antichain;
  private final int maxLength;

  /** The least |w| that a vertex skipped for {@link #maxLength} could have led to, or NONE. */
  private int leastSkipped = NONE;

  private int visited;
  private int goalDepth = Integer.MAX_VALUE;

  /** Searches only for a witness whose w has at most this many letters. */
  ShortestPaths(ProductGraph graph, int maxLength) {
    this.maxLength = maxLength;
    this.graph = graph;
    this.edges = graph.digraph();
    this.antichain = Antichain.of(graph);
    makeRoom();
    discover(ProductGraph.START, 0);
    label(ProductGraph.START, 0, 0, NONE);
  }

  ProductGraph graph() {
    return graph;
  }

  /** Returns whether the queue is empty, or has come to the first layer with a witness. */
  boolean isDone() {
    return visited == order.size() || length(order.get(visited), DEPTH) == goalDepth;
  }

  /** Takes the next vertex off the queue. */
  int next() {
    return order.get(visited++);
  }

  /** Makes the vertex's edges, and returns whether the search should follow them. */
  boolean open(int vertex) {
    if (maxLength < RemainingLengths.UNBOUNDED) {
      // A vertex that is opened does not accept, so it needs at least one more letter.
      graph.spend(1);
      int least = length(vertex, DEPTH) + Math.max(1, graph.lettersNeeded(vertex));
      if (least > maxLength) {
        leastSkipped = leastSkipped == NONE ? least : Math.min(leastSkipped, least);
        return false;
      }
    }
    if (antichain != null && antichain.removeIfSubsumed(vertex, this)) {
      return false;
    }
    graph.expand(vertex);
    makeRoom();
    return true;
  }

  /** Considers an edge from the vertex being visited as the way to its target. */
  void relax(int edge) {
    int source = edges.source(edge);
    int target = edges.target(edge);
    int depth = length(source, DEPTH) + 1;
    int v = length(source, V) + Step.length(edges.step(edge), V);
    int u = length(source, U) + Step.length(edges.step(edge), U);
    if (length(target, DEPTH) == NONE) {
      discover(target, depth);
      label(target, v, u, edge);
    } else if (length(target, DEPTH) == depth && isShorter(v, u, target)) {
      label(target, v, u, edge);
    }
  }

  private boolean isShorter(int v, int u, int vertex) {
    return v < length(vertex, V) || (v == length(vertex, V) && u < length(vertex, U));
  }

  /** Returns whether one vertex's |w|, |v| and |u|, in that order, are at most another's. */
  boolean isNoLonger(int first, int second) {
    return length(first, DEPTH) != length(second, DEPTH)
        ? length(first, DEPTH) < length(second, DEPTH)
        : !isShorter(length(second, V), length(second, U), first);
  }

  /** Once done, returns the next length worth a search, or {@link #NONE} if this one is final. */
  int nextLength() {
    return goalDepth == Integer.MAX_VALUE ? leastSkipped : NONE;
  }

  /** Returns the mean number of vertices in a layer. */
  int width() {
    return order.size() / (1 + length(order.get(order.size() - 1), DEPTH));
  }

  private void makeRoom() {
    while (labels.size() < LABEL_SIZE * graph.size()) {
      labels.add(NONE);
    }
  }

  private void discover(int vertex, int depth) {
    order.add(vertex);
    if (antichain != null) {
      antichain.add(vertex);
    }
    labels.set(LABEL_SIZE * vertex + DEPTH, depth);
    if (graph.isAccepting(vertex)) {
      goalDepth = depth;
    }
  }

  private void label(int vertex, int v, int u, int edge) {
    labels.set(LABEL_SIZE * vertex + V, v);
    labels.set(LABEL_SIZE * vertex + U, u);
    labels.set(LABEL_SIZE * vertex + LAST_EDGE, edge);
  }

  /** Returns the length of a track's word on the best path to the vertex. */
  int length(int vertex, int track) {
    return labels.get(LABEL_SIZE * vertex + track);
  }

  /** Returns the vertices found, by depth. */
  IntList order() {
    return order;
  }

  /** Once done, returns the vertex where the minimal witness ends, or {@link #NONE}. */
  int goal() {
    int best = NONE;
    for (int at = visited; at < order.size(); at++) {
      int vertex = order.get(at);
      if (graph.isAccepting(vertex)
          && (best == NONE || isShorter(length(vertex, V), length(vertex, U), best))) {
        best = vertex;
      }
    }
    return best;
  }

  /** Returns the edges of the best path to the vertex. */
  int[] pathTo(int vertex) {
    int[] path = new int[length(vertex, DEPTH)];
    int at = vertex;
    for (int i = path.length - 1; i >= 0; i--) {
      path[i] = labels.get(LABEL_SIZE * at + LAST_EDGE);
      at = edges.source(path[i]);
    }
    return path;
  }
}
