package org.convexlang.io.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dk.brics.automaton.RegExp;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import org.convexlang.Language;
import org.convexlang.Product;
import org.convexlang.ProductEdge;
import org.convexlang.ProductState;
import org.convexlang.Property;
import org.convexlang.Word;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.Pseudograph;
import org.junit.jupiter.api.Test;

class AdaptersTest {
  private final Random random = new Random(1);

  private List<String> randomWord(List<String> symbols) {
    return Stream.generate(() -> symbols.get(random.nextInt(symbols.size())))
        .limit(random.nextInt(5))
        .toList();
  }

  @Test
  void aBricsAutomatonAcceptsTheSameStrings() {
    for (String pattern :
        List.of("a(b|(😀))*", "..", "[^a]*", ".\uDE00|b", "#", "\"ab\"", "~(.*ab.*)")) {
      dk.brics.automaton.Automaton source = new RegExp(pattern).toAutomaton(false);
      Language language = BricsAdapter.language(source);
      for (int i = 0; i < 500; i++) {
        String word = String.join("", randomWord(List.of("a", "b", "😀", "😁")));
        assertThat(language.contains(Word.of(word)))
            .as("%s on %s", pattern, word)
            .isEqualTo(source.run(word));
      }
    }
  }

  @Test
  void anAutomataLibNfaAcceptsTheSameWords() {
    List<String> symbols = List.of("SYN", "ACK", "x");
    for (int round = 0; round < 30; round++) {
      CompactNFA<String> source = new CompactNFA<>(Alphabets.fromList(symbols));
      for (int state = 0; state < 4; state++) {
        source.setInitial(source.addState(random.nextBoolean()), random.nextBoolean());
      }
      for (int i = 0; i < 10; i++) {
        source.addTransition(random.nextInt(4), random.nextInt(3), random.nextInt(4));
      }
      Language language = AutomataLibAdapter.language(source, symbols);
      for (int i = 0; i < 50; i++) {
        List<String> word = randomWord(symbols);
        assertThat(language.contains(Word.ofSymbols(word))).isEqualTo(source.accepts(word));
      }
    }
  }

  @Test
  void aPartialDfaKeepsItsUnusedInputsAndRefusesAmbiguousOnes() {
    CompactDFA<Integer> source = new CompactDFA<>(Alphabets.integers(0, 1));
    Integer state = source.addInitialState(true);
    source.setTransition(state, Integer.valueOf(0), state);
    Language language = AutomataLibAdapter.language(source, source.getInputAlphabet());
    assertThat(language.decide(Property.parse("ideal")).witness().orElseThrow().w())
        .isEqualTo(Word.of("1"));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> AutomataLibAdapter.language(source, source.getInputAlphabet(), input -> "same"));
  }

  @Test
  void aLabelledGraphKeepsVerticesApartThatPrintAlike() {
    Graph<Object, String> graph = new DirectedPseudograph<>(String.class);
    List.of(1, "1", "end").forEach(graph::addVertex);
    graph.addEdge(1, "1", "go");
    graph.addEdge("1", "end", "");
    Language language = JGraphTAdapter.language(graph, Set.of(1), Set.of("end"), edge -> edge);
    assertThat(language.contains(Word.ofSymbols("go"))).isTrue();
    assertThat(language.contains(Word.of(""))).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JGraphTAdapter.language(graph, Set.of(2), Set.of(), edge -> edge));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                JGraphTAdapter.language(
                    new Pseudograph<>(String.class), Set.of(), Set.of(), edge -> edge));
  }

  @Test
  void aProductIsALabelledGraphOfTheOffendingWords() {
    Product product = Language.words("a", "ab", "b").fullProduct(Property.parse("prefix-free"));
    List<ProductState> accepting =
        product.graph().vertexSet().stream().filter(ProductState::isAccepting).toList();
    Language offending =
        JGraphTAdapter.languageOfSets(
            product.graph(), Set.of(product.start()), accepting, ProductEdge::symbols);
    assertThat(Stream.of("a", "ab", "b").filter(word -> offending.contains(Word.of(word))))
        .containsExactly("ab");
  }
}
