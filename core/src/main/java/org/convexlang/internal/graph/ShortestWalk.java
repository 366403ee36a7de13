package org.convexlang.internal.graph;

import java.util.Optional;
import org.convexlang.Engine;
import org.convexlang.internal.limit.Budget;

/**
 * The search for a walk with the fewest edges from the start of a graph to acceptance. It is
 * breadth-first: JGraphT's, or one on arrays that keeps no edges. It can be paused. O(vertices +
 * edges).
 */
public interface ShortestWalk {
  /** The most vertices that JGraphT is given unless it is asked for by name. */
  int GRAPH_VERTICES = 10_000;

  /**
   * Goes on within so many steps, and for JGraphT so many vertices. Returns whether it has ended.
   */
  boolean advance(long steps, int maxVertices);

  /** Returns the number of vertices found so far. */
  int size();

  /** Returns the labels along the walk, or nothing if the search has ended without one. */
  Optional<int[]> labels();

  /** Begins a search with JGraphT for {@link Engine#GRAPH}, and otherwise on arrays. */
  static ShortestWalk by(Engine engine, ImplicitGraph rule, Budget budget) {
    return engine == Engine.GRAPH ? byJGraphT(rule, budget) : new PackedWalk(rule, budget);
  }

  /**
   * Returns the labels along a shortest walk, if there is one. With {@link Engine#AUTO}, a graph
   * that proves too large for JGraphT is searched again on arrays.
   */
  static Optional<int[]> in(ImplicitGraph rule, Engine choice, Budget budget) {
    ShortestWalk walk = by(choice == Engine.PACKED ? choice : Engine.GRAPH, rule, budget);
    if (!walk.advance(Long.MAX_VALUE, choice == Engine.AUTO ? GRAPH_VERTICES : Integer.MAX_VALUE)) {
      return in(rule, Engine.PACKED, budget);
    }
    return walk.labels();
  }

  private static ShortestWalk byJGraphT(ImplicitGraph rule, Budget budget) {
    GrowingGraph graph = new GrowingGraph(rule, budget);
    BreadthFirstSearch search = new BreadthFirstSearch(graph);
    return new ShortestWalk() {
      @Override
      public boolean advance(long steps, int maxVertices) {
        while (search.hasNext() && search.goals().isEmpty()) {
          if (graph.size() > maxVertices || budget.spent() > steps) {
            return false;
          }
          search.next();
        }
        return true;
      }

      @Override
      public int size() {
        return graph.size();
      }

      @Override
      public Optional<int[]> labels() {
        return search.goals().stream().findFirst().map(goal -> graph.labels(search.pathTo(goal)));
      }
    };
  }

  /** Returns whether a graph of this size is JGraphT's to search, given the caller's choice. */
  static boolean suitsJGraphT(Engine choice, int vertices) {
    return choice == Engine.GRAPH || (choice == Engine.AUTO && vertices <= GRAPH_VERTICES);
  }
}
