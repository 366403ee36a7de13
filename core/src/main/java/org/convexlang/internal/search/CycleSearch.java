package org.convexlang.internal.search;

import java.util.BitSet;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Digraph;
import org.convexlang.internal.product.ProductGraph;

/**
 * Decides whether a product accepts infinitely many words (§2.5). A useful cycle in any part of it
 * proves that it does, and the likeliest place for one is beside a path that is known to accept. So
 * the graph grows outwards from that path, and is tested each time that it has doubled: O(vertices
 * + edges) in all.
 */
final class CycleSearch {
  private static final int FIRST_GROWTH = 16;

  private final ProductGraph graph;
  private final BitSet queued = new BitSet();
  private final IntList queue = new IntList();

  private CycleSearch(ProductGraph graph) {
    this.graph = graph;
  }

  /** Takes the edges of an accepting path. */
  static boolean isInfinite(ProductGraph graph, int[] path, Engines engines, Budget budget) {
    graph.limitTo(budget);
    CycleSearch search = new CycleSearch(graph);
    search.enqueue(ProductGraph.START);
    for (int edge : path) {
      search.enqueue(graph.digraph().target(edge));
    }
    int visited = 0;
    int quota = path.length + FIRST_GROWTH;
    while (visited < search.queue.size()) {
      while (visited < Math.min(quota, search.queue.size())) {
        search.visit(search.queue.get(visited++));
      }
      if (engines.hasUsefulCycle(graph, budget)) {
        return true;
      }
      quota = visited + Math.max(visited, graph.size() / 4);
    }
    return false;
  }

  private void visit(int vertex) {
    graph.expand(vertex);
    Digraph edges = graph.digraph();
    for (int edge = edges.firstEdge(vertex); edge < edges.endEdge(vertex); edge++) {
      enqueue(edges.target(edge));
    }
  }

  private void enqueue(int vertex) {
    if (!queued.get(vertex)) {
      queued.set(vertex);
      queue.add(vertex);
    }
  }
}
