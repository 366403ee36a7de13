package org.convexlang.internal.search;

import org.convexlang.Engine;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductGraph;

/** Hands each question of one decision to JGraphT or to the packed search, and remembers which. */
final class Engines {
  private final int graphSize;
  private boolean usedPacked;

  Engines(Engine choice, Thresholds thresholds) {
    usedPacked = choice == Engine.PACKED;
    graphSize =
        choice == Engine.GRAPH ? Integer.MAX_VALUE : usedPacked ? 0 : thresholds.graphSize();
  }

  /** Returns the packed engine if it did any of the work. */
  Engine used() {
    return usedPacked ? Engine.PACKED : Engine.GRAPH;
  }

  /** Returns whether JGraphT is to search a graph of this size, and notes it if not. */
  boolean useJGraphT(ProductGraph graph) {
    usedPacked |= graph.size() > graphSize;
    return graph.size() <= graphSize;
  }

  /** Notes that an answer came from the arrays with no search. */
  void notePacked() {
    usedPacked = true;
  }

  /** Returns whether JGraphT searches at every size. */
  boolean isGraphForced() {
    return graphSize == Integer.MAX_VALUE;
  }

  boolean hasUsefulCycle(ProductGraph graph, Budget budget) {
    return useJGraphT(graph)
        ? JGraphTSearch.hasUsefulCycle(graph, budget)
        : PackedSearch.hasUsefulCycle(graph);
  }
}
