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

  /** Runs a new search until it is done. */
  void search(ShortestPaths paths) {
    JGraphTSearch.search(paths, graphSize);
    if (!paths.isDone()) {
      usedPacked = true;
      PackedSearch.search(paths);
    }
  }

  boolean hasUsefulCycle(ProductGraph graph, Budget budget) {
    if (graph.size() <= graphSize) {
      return JGraphTSearch.hasUsefulCycle(graph, budget);
    }
    usedPacked = true;
    return PackedSearch.hasUsefulCycle(graph);
  }
}
