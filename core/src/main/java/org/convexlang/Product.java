package org.convexlang;

import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.convexlang.internal.automata.Letter;
import org.convexlang.internal.automata.LetterIndex;
import org.convexlang.internal.graph.CompactGraph;
import org.convexlang.internal.graph.Digraph;
import org.convexlang.internal.operation.ShownProduct;
import org.convexlang.internal.product.Excerpt;
import org.convexlang.internal.product.ProductGraph;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The automaton that accepts the longest word w of every witness against a property, as a JGraphT
 * graph. The property holds exactly when no accepting vertex can be reached from the start.
 *
 * <pre>{@code
 * Product product = Language.regex("(aa)*").product(Property.convex(Relation.PREFIX));
 * new BreadthFirstIterator<>(product.graph(), product.start()).forEachRemaining(System.out::println);
 * }</pre>
 */
public final class Product {
  private final Property property;
  private final ProductGraph states;

  /** For each vertex of {@link #edges}, its number in {@link #states}. */
  private final int[] vertices;

  private final Digraph edges;
  private final List<Letter> letters;
  private final IntFunction<String> stateNames;
  private final Graph<ProductState, ProductEdge> graph;
  private final ShownProduct.Part part;

  private Product(Property property, ShownProduct shown, ShownProduct.Part part, Automaton source) {
    this.part = part;
    this.property = property;
    this.states = shown.graph();
    this.vertices = part.vertices().toArray();
    this.edges = states.digraph().subgraph(vertices);
    this.letters = shown.letters();
    this.stateNames = state -> shown.stateName(state, source::stateName);
    this.graph = new CompactGraph<>(edges, new States(), new Edges(), null);
  }

  static Product of(
      Language language, Property property, boolean isFull, int maxVertices, Options options) {
    Preconditions.checkArgument(
        maxVertices >= 1, "a product has at least its start, not %s vertices", maxVertices);
    return options.run(
        budget -> {
          ShownProduct shown =
              new ShownProduct(language.reduction(), property.spec(), isFull, budget);
          Decision decision =
              language.decideAll(List.of(property), options.withoutDecisions(), budget).get(0);
          if (decision.verdict() == Verdict.UNKNOWN) {
            throw new LimitException(decision.limit().orElseThrow());
          }
          LetterIndex index = new LetterIndex(shown.letters());
          int[] witness = decision.witness().map(least -> least.steps(index)).orElse(null);
          return new Product(
              property, shown, shown.choose(witness, maxVertices), language.automaton());
        });
  }

  /** Returns the property whose witnesses the product accepts. */
  public Property property() {
    return property;
  }

  /** Returns the alphabet of the language. */
  public SymbolSet alphabet() {
    return SymbolSet.union(letters.stream().map(Letter::symbols).toList());
  }

  /** Returns the directed multigraph, which has loops and cannot be changed. */
  public Graph<ProductState, ProductEdge> graph() {
    return graph;
  }

  /** Returns the one initial vertex. */
  public ProductState start() {
    return new ProductState(this, ProductGraph.START);
  }

  /**
   * Returns the path that spells the minimal witness, or no edge if the property holds. An excerpt
   * may lack the middle of it.
   */
  public List<ProductEdge> witnessPath() {
    return edgesOf(part.witness());
  }

  /**
   * Returns a cycle between the start and acceptance, which makes the witnesses infinitely many, or
   * no edge if there is none. An excerpt may lack some or all of it.
   */
  public List<ProductEdge> cycle() {
    return edgesOf(part.cycle());
  }

  /** Returns whether the graph is only the part of the product around the minimal witness. */
  public boolean isExcerpt() {
    return part.isExcerpt();
  }

  private List<ProductEdge> edgesOf(List<Excerpt.Move> moves) {
    List<ProductEdge> found = new ArrayList<>();
    for (Excerpt.Move move : moves) {
      int source = Arrays.binarySearch(vertices, move.source());
      for (int edge = source < 0 ? 0 : edges.firstEdge(source);
          source >= 0 && edge < edges.endEdge(source);
          edge++) {
        if (edges.label(edge) == move.step() && vertices[edges.target(edge)] == move.target()) {
          found.add(new ProductEdge(this, edge));
          break;
        }
      }
    }
    return List.copyOf(found);
  }

  @Override
  public String toString() {
    return "%s product with %s vertices and %s edges"
        .formatted(property, edges.vertexCount(), edges.edgeCount());
  }

  int mode(int vertex) {
    return states.mode(vertices[vertex]);
  }

  boolean isAccepting(int vertex) {
    return states.isAccepting(vertices[vertex]);
  }

  int step(int edge) {
    return edges.label(edge);
  }

  SymbolSet symbols(int letter) {
    return letters.get(letter).symbols();
  }

  Optional<String> trackName(int vertex, int track) {
    if (track >= states.product().liveTracks(mode(vertex))) {
      return Optional.empty();
    }
    int[] members =
        states.product().track(track).automatonStates(states.state(vertices[vertex], track));
    return Optional.of(
        switch (members.length) {
          case 0 -> "∅";
          case 1 -> stateNames.apply(members[0]);
          default ->
              Arrays.stream(members)
                  .sorted()
                  .mapToObj(stateNames)
                  .collect(Collectors.joining(",", "{", "}"));
        });
  }

  private final class States implements CompactGraph.Naming<ProductState> {
    @Override
    public ProductState name(int number) {
      return new ProductState(Product.this, number);
    }

    @Override
    public int number(@Nullable Object name) {
      return name instanceof ProductState state && state.product == Product.this
          ? state.number
          : -1;
    }
  }

  private final class Edges implements CompactGraph.Naming<ProductEdge> {
    @Override
    public ProductEdge name(int number) {
      return new ProductEdge(Product.this, number);
    }

    @Override
    public int number(@Nullable Object name) {
      return name instanceof ProductEdge edge && edge.product == Product.this ? edge.number : -1;
    }
  }
}
