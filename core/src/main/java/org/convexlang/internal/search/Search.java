package org.convexlang.internal.search;

import java.util.Iterator;
import org.convexlang.internal.automata.RemainingLengths;
import org.convexlang.internal.product.ProductGraph;

/**
 * A breadth-first search for the minimal witness that can be paused. JGraphT drives it until the
 * graph has grown too large, and the packed search goes on from the same queue.
 */
final class Search {
  private final Engines engines;
  private final ProductGraph graph;
  private ShortestPaths paths;
  private Iterator<Integer> byJGraphT;
  private int maxLength;

  Search(Engines engines, ProductGraph graph) {
    this.engines = engines;
    this.graph = graph;
    this.paths = new ShortestPaths(graph, RemainingLengths.UNBOUNDED);
    this.byJGraphT = JGraphTSearch.start(paths, engines.isGraphForced());
  }

  ShortestPaths paths() {
    return paths;
  }

  /**
   * Starts again, in the manner of Korf's iterative deepening: each round skips the vertices that
   * cannot accept within some length. Where the language's shortest word is long, that spares the
   * many ways of wasting letters on the way to it. The slack grows by half, so there are few
   * rounds, and they share the graph.
   */
  void deepenGradually() {
    restart(graph.lettersNeeded(ProductGraph.START));
  }

  private void restart(int length) {
    maxLength = length;
    paths = new ShortestPaths(graph, length);
    byJGraphT = JGraphTSearch.start(paths, engines.isGraphForced());
  }

  /** Goes on for this much effort, and then for as long as its layers stay narrow. */
  boolean runWhileNarrow(long allowance, int maxWidth) {
    long effort = allowance;
    while (!run(effort) && paths.width() < maxWidth) {
      if (!engines.useJGraphT(graph)) {
        graph.useCorridors();
      }
      effort *= 2;
    }
    return paths.isDone();
  }

  /** Goes on until the graph has taken this much effort, and returns whether it is done. */
  boolean run(long effort) {
    while (runRound(effort) && paths.nextLength() != ShortestPaths.NONE) {
      int slack = maxLength - graph.lettersNeeded(ProductGraph.START);
      restart(Math.max(paths.nextLength(), maxLength + slack / 2 + 1));
    }
    return paths.isDone();
  }

  private boolean runRound(long effort) {
    while (!paths.isDone() && graph.effort() <= effort) {
      int vertex = paths.next();
      if (vertex == ShortestPaths.NONE) {
        graph.spend(1);
      } else if (engines.useJGraphT(graph)) {
        int visited = byJGraphT.next();
        assert visited == vertex : "the two queues must agree, so that either can go on";
      } else {
        PackedSearch.visit(vertex, paths);
      }
    }
    return paths.isDone();
  }
}
