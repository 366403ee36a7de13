package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.junit.jupiter.api.Test;

class ProductTest {
  private static final Language EVEN =
      Language.of(
          Automaton.builder()
              .transition("odd", "a", "even")
              .transition("even", "a", "odd")
              .initial("even")
              .accepting("even")
              .build());

  @Test
  void theMarkedPathSpellsTheMinimalWitnessAndACycleMeansInfinitelyMany() {
    Random random = new Random(8);
    for (int i = 0; i < DefinitionsTest.SAMPLES / 6; i++) {
      Language language =
          (i % 2 == 0 ? Sample.randomDfa(random, 5, 2) : Sample.randomNfa(random, 4, 2)).language();
      for (Decision decision : language.decideAll(Reference.PROPERTIES, Options.defaults())) {
        for (Product product :
            List.of(
                language.product(decision.property()), language.fullProduct(decision.property()))) {
          List<ProductEdge> path = product.witnessPath();
          assertThat(path.stream().filter(ProductEdge::isInV))
              .hasSize(decision.witness().map(w -> w.v().length()).orElse(0));
          assertThat(path.stream().filter(edge -> !edge.isEpsilon()))
              .hasSize(decision.witness().map(w -> w.w().length()).orElse(0));
          assertThat(end(product, product.start(), path).isAccepting())
              .isEqualTo(!decision.holds());
          assertThat(product.cycle().isEmpty())
              .isEqualTo(decision.finiteness() != Finiteness.INFINITE);
          for (ProductEdge first : product.cycle().stream().limit(1).toList()) {
            ProductState knot = product.graph().getEdgeSource(first);
            assertThat(end(product, knot, product.cycle())).isEqualTo(knot);
          }
        }
      }
    }
  }

  private static ProductState end(Product product, ProductState start, List<ProductEdge> path) {
    ProductState at = start;
    for (ProductEdge edge : path) {
      assertThat(product.graph().getEdgeSource(edge)).isEqualTo(at);
      at = product.graph().getEdgeTarget(edge);
    }
    return at;
  }

  @Test
  void aLargeProductGivesAnExcerptWithBothEndsOfTheWitness() {
    Property property = Property.convex(Relation.SUFFIX);
    Product excerpt =
        Language.of(Families.dfa(property, 20)).fullProduct(property, 30, Options.defaults());
    assertThat(excerpt.isExcerpt()).isTrue();
    assertThat(excerpt.graph().vertexSet())
        .hasSizeBetween(10, 30)
        .contains(excerpt.start())
        .anyMatch(ProductState::isAccepting);
    assertThat(Language.regex("(aa)*").product(property, 30, Options.defaults()).isExcerpt())
        .isFalse();
  }

  @Test
  void theFullFormHasThePapersModes() {
    List<Integer> modes =
        Relation.classic().stream()
            .map(relation -> EVEN.fullProduct(Property.convex(relation)).graph().vertexSet())
            .map(
                states ->
                    states.stream().map(ProductState::mode).collect(Collectors.toSet()).size())
            .toList();
    assertThat(modes).containsExactly(3, 3, 5, 1);
  }

  @Test
  void verticesAndEdgesReadAsInThePaper() {
    Product product = EVEN.fullProduct(Property.convex(Relation.FACTOR));
    Graph<ProductState, ProductEdge> graph = product.graph();
    assertThat(product.start()).hasToString("[even, even, even, 1]");
    assertThat(graph.outgoingEdgesOf(product.start()))
        .map(edge -> edge + " to " + graph.getEdgeTarget(edge))
        .containsExactly("ε to [even, even, even, 2]", "a (w) to [odd, even, even, 1]");
    assertThat(graph.vertexSet())
        .filteredOn(ProductState::isAccepting)
        .map(ProductState::toString)
        .containsExactly("[even, odd, even, 5]");
  }

  @Test
  void theGraphAgreesWithItsCopyInAStockGraphAndCannotBeChanged() {
    Product product = EVEN.fullProduct(Property.convex(Relation.SUBWORD));
    Graph<ProductState, ProductEdge> graph = product.graph();
    Graph<ProductState, ProductEdge> copy = copyOf(product);
    assertThat(graph.vertexSet()).isEqualTo(copy.vertexSet());
    assertThat(graph.edgeSet()).isEqualTo(copy.edgeSet());
    for (ProductState state : copy.vertexSet()) {
      assertThat(graph.incomingEdgesOf(state)).isEqualTo(copy.incomingEdgesOf(state));
      assertThat(graph.edgesOf(state)).isEqualTo(copy.edgesOf(state));
      assertThat(graph.degreeOf(state)).isEqualTo(copy.degreeOf(state));
      assertThat(graph.getAllEdges(product.start(), state))
          .isEqualTo(copy.getAllEdges(product.start(), state));
    }
    assertThat(graph.containsVertex(EVEN.product(product.property()).start())).isFalse();
    assertThatExceptionOfType(UnsupportedOperationException.class)
        .isThrownBy(() -> graph.removeVertex(product.start()));
  }

  @Test
  void stockAlgorithmsOnEitherFormAgreeWithTheDecision() {
    Random random = new Random(6);
    for (int i = 0; i < 100; i++) {
      Sample sample = i % 2 == 0 ? Sample.randomDfa(random, 4, 2) : Sample.randomNfa(random, 3, 2);
      Language language = sample.language();
      for (Decision decision : language.decideAll()) {
        double size =
            decision.witness().map(w -> (double) w.w().length()).orElse(Double.POSITIVE_INFINITY);
        for (Product product :
            List.of(
                language.product(decision.property()), language.fullProduct(decision.property()))) {
          assertThat(List.of(shortest(product), isInfinite(product)))
              .as("%s in %s", product, sample)
              .isEqualTo(List.of(size, decision.finiteness() == Finiteness.INFINITE));
        }
      }
    }
  }

  private static Graph<ProductState, ProductEdge> copyOf(Product product) {
    Graph<ProductState, ProductEdge> copy = new DirectedPseudograph<>(ProductEdge.class);
    Graphs.addGraph(copy, product.graph());
    return copy;
  }

  private static double shortest(Product product) {
    var graph =
        new AsWeightedGraph<>(copyOf(product), edge -> edge.isEpsilon() ? 0.0 : 1.0, false, false);
    var paths = new DijkstraShortestPath<>(graph).getPaths(product.start());
    return graph.vertexSet().stream()
        .filter(ProductState::isAccepting)
        .mapToDouble(paths::getWeight)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean isInfinite(Product product) {
    Graph<ProductState, ProductEdge> graph = copyOf(product);
    for (Set<ProductState> component :
        new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
      boolean readsALetter =
          component.stream()
              .flatMap(state -> graph.outgoingEdgesOf(state).stream())
              .anyMatch(edge -> !edge.isEpsilon() && component.contains(graph.getEdgeTarget(edge)));
      var onwards = new BreadthFirstIterator<>(graph, component.iterator().next());
      while (readsALetter && onwards.hasNext()) {
        if (onwards.next().isAccepting()) {
          return true;
        }
      }
    }
    return false;
  }
}
