package org.convexlang.internal.product;

import static org.convexlang.internal.product.Track.U;
import static org.convexlang.internal.product.Track.V;
import static org.convexlang.internal.product.Track.W;

import java.util.BitSet;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.internal.limit.Budget;

/**
 * The part of a product that has been asked for so far. It starts as one vertex and grows by {@link
 * #expand}, so every vertex is reachable. Both engines read this graph and no other.
 */
public final class ProductGraph implements ProductNfa.Moves {
  public static final int START = 0;

  /** What a search keeps for each vertex on packed arrays. */
  private static final int SEARCH_BYTES = 32;

  /** The part of a vertex's tuple that follows the three tracks. */
  private static final int MODE = 3;

  private final ProductNfa product;
  private final TupleIndex states = new TupleIndex();
  private final Digraph digraph = new Digraph();
  private final BitSet expanded = new BitSet();
  private final BitSet accepting = new BitSet();
  private Budget budget;
  private int bytesPerVertex = SEARCH_BYTES;
  private int expanding;
  private long otherEffort;

  public ProductGraph(ProductNfa product, Budget budget) {
    this.product = product;
    this.budget = budget;
    vertexOf(Nfa.START, product.start(W), product.start(V), product.start(U));
  }

  public ProductNfa product() {
    return product;
  }

  public Digraph digraph() {
    return digraph;
  }

  public int size() {
    return states.size();
  }

  public int mode(int vertex) {
    return states.get(vertex, MODE);
  }

  public int state(int vertex, int track) {
    return states.get(vertex, track);
  }

  public boolean isAccepting(int vertex) {
    return accepting.get(vertex);
  }

  /** Returns a lower bound on the letters from the vertex to acceptance. */
  public int lettersNeeded(int vertex) {
    return product.lettersNeeded(
        mode(vertex), state(vertex, W), state(vertex, V), state(vertex, U));
  }

  /** Holds further growth to another budget. */
  public void limitTo(Budget other) {
    budget = other;
  }

  /** Counts memory that the caller holds for each vertex against the budget. */
  public void chargePerVertex(int bytes) {
    bytesPerVertex = Math.max(bytesPerVertex, SEARCH_BYTES + bytes);
    checkMemory();
  }

  /** Adds the vertex's outgoing edges and their targets, unless that has been done. */
  public void expand(int vertex) {
    budget.spend(1);
    if (!expanded.get(vertex)) {
      expanded.set(vertex);
      expanding = vertex;
      product.moves(mode(vertex), state(vertex, W), state(vertex, V), state(vertex, U), this);
    }
  }

  /** Expands every vertex. */
  public void expandAll() {
    for (int vertex = START; vertex < size(); vertex++) {
      expand(vertex);
    }
  }

  @Override
  public void add(int step, int mode, int w, int v, int u) {
    digraph.addEdge(expanding, step, vertexOf(mode, w, v, u));
    if (digraph.edgeCount() % 256 == 1) {
      budget.spend(256);
      checkMemory();
    }
  }

  private int vertexOf(int mode, int w, int v, int u) {
    int vertex = states.add(w, v, u, mode);
    if (vertex == digraph.vertexCount()) {
      digraph.addVertex();
      if (product.isAccepting(mode, w, v, u)) {
        accepting.set(vertex);
      }
      budget.checkVertices(size());
    }
    return vertex;
  }

  /** Returns a measure of the time spent so far, in edges, that is the same on every run. */
  public long effort() {
    return digraph.edgeCount() + product.effort() + otherEffort;
  }

  /** Counts time that a search of this graph has spent, in the time of one edge. */
  public void spend(int effort) {
    otherEffort += effort;
    budget.spend(effort);
  }

  private void checkMemory() {
    budget.checkMemory(
        states.bytes() + digraph.bytes() + product.bytes() + (long) bytesPerVertex * size());
  }

  /** Returns the vertices on a path to acceptance, and the start. */
  public BitSet usefulVertices() {
    BitSet useful = digraph.reaching(accepting);
    useful.set(START);
    return useful;
  }

  /** Returns the graph on some vertices, numbered in their order, with all edges between them. */
  public Digraph subgraph(int[] vertices) {
    int[] renamed = new int[size()];
    Digraph subgraph = new Digraph();
    for (int vertex : vertices) {
      subgraph.addVertex();
      renamed[vertex] = subgraph.vertexCount();
    }
    for (int vertex : vertices) {
      for (int edge = digraph.firstEdge(vertex); edge < digraph.endEdge(vertex); edge++) {
        if (renamed[digraph.target(edge)] > 0) {
          subgraph.addEdge(
              renamed[vertex] - 1, digraph.step(edge), renamed[digraph.target(edge)] - 1);
        }
      }
    }
    return subgraph;
  }
}
