package org.convexlang.internal.clash;

import com.google.common.collect.ComparisonChain;
import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.collect.Groups;
import org.convexlang.internal.graph.Digraph;
import org.convexlang.internal.graph.GrowingGraph;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.EntryUnion;
import org.convexlang.internal.product.PairModes;
import org.convexlang.internal.product.PairProduct;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.traverse.ClosestFirstIterator;

/**
 * Finds, in a {@link PairProduct}, the least pair of words for each entry that x may belong to: the
 * least |y|, then |x|, and then the first y and x in the order of the letters. JGraphT's Dijkstra
 * finds the entries and their lengths, on a graph that grows just ahead of it. O(edges + vertices ×
 * log vertices), and for each entry the edges on its least paths.
 *
 * <p>The product for a channel relies on being expanded in Dijkstra's order. It keeps a pair of the
 * least lengths, but where the words drift apart it may not keep the first such pair.
 */
final class PairSearch extends ClosestFirstIterator<Integer, Integer> {
  /**
   * One letter of y outweighs all of x. A double holds the sum exactly for all that fits a heap.
   */
  private static final int BITS_OF_X = 26;

  /** Two words, as letters. They are compared by {@link #compareTo} alone. */
  @SuppressWarnings("ArrayRecordComponent")
  record Texts(int[] x, int[] y) implements Comparable<Texts> {
    @Override
    public int compareTo(Texts other) {
      return ComparisonChain.start()
          .compare(y.length, other.y.length)
          .compare(x.length, other.x.length)
          .compare(y, other.y, Ints.lexicographicalComparator())
          .compare(x, other.x, Ints.lexicographicalComparator())
          .result();
    }
  }

  private final PairProduct product;
  private final GrowingGraph growing;
  private final Digraph edges;
  private final EntryUnion xs;
  private final Budget budget;

  /** For each entry, the nearest vertices at which it accepts. */
  private final Map<Integer, List<Integer>> goals = new HashMap<>();

  private PairSearch(PairProduct product, EntryUnion xs, GrowingGraph graph, Budget budget) {
    super(
        new AsWeightedGraph<>(
            graph.asJGraphT(), edge -> weight(graph.digraph().label(edge)), false, false),
        GrowingGraph.START);
    this.product = product;
    this.xs = xs;
    this.growing = graph;
    this.edges = graph.digraph();
    this.budget = budget;
  }

  private static double weight(int label) {
    int move = PairProduct.move(label);
    return (move == PairModes.INSERT ? 0 : 1 << BITS_OF_X) + (move == PairModes.DROP ? 0 : 1);
  }

  @Override
  protected Set<Integer> selectOutgoingEdges(Integer vertex) {
    // Whatever lies beyond is longer than the texts that this entry has already.
    if (goals.containsKey(xs.entryOf(growing.part(vertex, 2)))) {
      return Set.of();
    }
    growing.expand(vertex);
    return super.selectOutgoingEdges(vertex);
  }

  /**
   * Returns the least texts by entry. The search stops early if it has found all that are wanted.
   */
  static Map<Integer, Texts> least(
      PairModes test, Nfa ys, EntryUnion xs, BitSet wanted, Budget budget) {
    PairProduct product = PairProduct.of(test, ys, xs, wanted::get, true, budget);
    PairSearch search = new PairSearch(product, xs, new GrowingGraph(product, budget), budget);
    Map<Integer, Texts> texts = new TreeMap<>();
    search.findGoals(wanted);
    Map<Integer, List<Integer>> goals = search.goals;
    if (!goals.isEmpty()) {
      Groups incoming = search.edges.incomingEdges();
      goals.forEach((entry, nearest) -> texts.put(entry, search.spell(nearest, incoming)));
    }
    return texts;
  }

  private void findGoals(BitSet wanted) {
    int count = wanted.cardinality();
    for (long farthest = 0; hasNext(); ) {
      Integer vertex = next();
      if (goals.size() == count && distance(vertex) > farthest) {
        break;
      }
      farthest = distance(vertex);
      for (int entry :
          growing.isAccepting(vertex) ? xs.acceptingAt(growing.part(vertex, 2)) : new int[0]) {
        if (wanted.get(entry)) {
          List<Integer> nearest = goals.computeIfAbsent(entry, key -> new ArrayList<>());
          if (nearest.isEmpty() || distance(nearest.get(0)) == farthest) {
            nearest.add(vertex);
          }
        }
      }
    }
  }

  private long distance(int vertex) {
    return (long) getShortestPathLength(vertex);
  }

  private int lettersOfY(int vertex) {
    return (int) (distance(vertex) >> BITS_OF_X);
  }

  private int lettersOfX(int vertex) {
    return (int) distance(vertex) & ((1 << BITS_OF_X) - 1);
  }

  private Texts spell(List<Integer> ends, Groups incoming) {
    IntUnaryOperator ofY = edge -> product.letterOfY(edges.label(edge));
    IntUnaryOperator ofX = edge -> product.letterOfX(edges.label(edge));
    int[] y =
        first(
            edgesTo(ends, incoming, edge -> true), ofY, this::lettersOfY, lettersOfY(ends.get(0)));
    IntPredicate spellsY =
        edge ->
            ofY.applyAsInt(edge) == Nfa.EPSILON
                || ofY.applyAsInt(edge) == y[lettersOfY(edges.source(edge))];
    return new Texts(
        first(edgesTo(ends, incoming, spellsY), ofX, this::lettersOfX, lettersOfX(ends.get(0))), y);
  }

  /** Returns the allowed edges on least paths that lead on to the goals by such edges. */
  private List<Integer> edgesTo(List<Integer> ends, Groups incoming, IntPredicate isAllowed) {
    List<Integer> found = new ArrayList<>();
    SuccessorsFunction<Integer> sources =
        vertex -> {
          List<Integer> before = new ArrayList<>();
          for (int at = incoming.first(vertex); at < incoming.end(vertex); at++) {
            int edge = incoming.member(at);
            if (distance(edges.source(edge)) + (long) weight(edges.label(edge)) == distance(vertex)
                && isAllowed.test(edge)) {
              found.add(edge);
              before.add(edges.source(edge));
            }
          }
          budget.spend(Budget.HASHED * (1L + incoming.end(vertex) - incoming.first(vertex)));
          return before;
        };
    Traverser.forGraph(sources).breadthFirst(ends).forEach(vertex -> {});
    return found;
  }

  /**
   * Every edge leads on to a goal, so the first word takes the least letter that it can at each
   * place.
   */
  private int[] first(
      List<Integer> useful, IntUnaryOperator letterOf, IntUnaryOperator placeOf, int length) {
    // At each place the edges on which this word reads nothing come first, each after those before
    // it.
    useful.sort(
        Comparator.<Integer>comparingInt(edge -> placeOf.applyAsInt(edges.source(edge)))
            .thenComparingInt(letterOf::applyAsInt)
            .thenComparingLong(edge -> distance(edges.source(edge))));
    int[] word = new int[length];
    Arrays.fill(word, Nfa.NONE);
    Set<Integer> reached = new HashSet<>(Set.of(GrowingGraph.START));
    for (int edge : useful) {
      int letter = letterOf.applyAsInt(edge);
      int place = placeOf.applyAsInt(edges.source(edge));
      if (reached.contains(edges.source(edge))
          && (letter == Nfa.EPSILON || word[place] == Nfa.NONE || word[place] == letter)) {
        reached.add(edges.target(edge));
        if (letter != Nfa.EPSILON) {
          word[place] = letter;
        }
      }
    }
    return word;
  }
}
