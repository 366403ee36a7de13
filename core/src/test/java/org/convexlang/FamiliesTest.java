package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the families to their exact witness sizes, and random DFAs to the paper's upper bounds. */
class FamiliesTest {
  private static int size(Automaton automaton, Property property) {
    return Language.of(automaton).decide(property).witness().orElseThrow().w().length();
  }

  private static int expectedSize(Property property, int n) {
    int lcm = (n - 1) * n * (n + 1) / (n % 2 == 0 ? 1 : 2);
    return switch (property.name().replace("converse-", "")) {
      case "prefix-closed", "subword-closed" -> n;
      case "suffix-closed", "factor-closed" -> (n + 1) * (n + 1) - 1;
      case "suffix-convex" -> lcm + 3;
      case "factor-convex" -> lcm + 4;
      case "suffix-free" -> n * n + n + 2;
      case "factor-free" -> n * n + n + 3;
      default -> 2 * n - 1;
    };
  }

  @ParameterizedTest
  @MethodSource("org.convexlang.Property#all")
  void eachDfaIsCompleteAndHasTheStatedWitnessSize(Property property) {
    for (int n = 2; n <= 14; n++) {
      Automaton dfa = Families.dfa(property, n);
      assertThat(size(dfa, property)).as("n = %d", n).isEqualTo(expectedSize(property, n));
      assertThat(dfa.stateCount()).isLessThanOrEqualTo(3 * n + 6);
      assertThat(dfa.transitions().stream().mapToInt(move -> move.symbols().size()).sum())
          .isEqualTo(dfa.stateCount() * dfa.alphabet().size());
    }
  }

  @ParameterizedTest
  @MethodSource("org.convexlang.Property#all")
  void eachNfaHasLinearSizeAndTheStatedWitnessSize(Property property) {
    for (int n = 2; n <= 5; n++) {
      int count = (n + 1) << n;
      int expected =
          switch (property.kind()) {
            case CONVEX, CLOSED -> count + 1;
            case CONVERSE_CLOSED -> count;
            case FREE ->
                property.relation().equals(Relation.PREFIX)
                    ? n * n + n + 2
                    : expectedSize(property, n);
          };
      Automaton nfa = Families.nfa(property, n);
      assertThat(size(nfa, property)).as("n = %d", n).isEqualTo(expected);
      assertThat(nfa.stateCount()).isLessThanOrEqualTo(5 * n + 8);
    }
  }

  @Test
  void noRandomDfaBeatsThePapersUpperBounds() {
    Random random = new Random(1);
    for (int i = 0; i < 2 * DefinitionsTest.SAMPLES; i++) {
      Language language = Sample.randomDfa(random, 9, 3).language();
      Automaton dfa = language.minimalDfa();
      int moves = dfa.transitions().stream().mapToInt(move -> move.symbols().size()).sum();
      int n = dfa.stateCount() + (moves < dfa.stateCount() * dfa.alphabet().size() ? 1 : 0);
      for (Decision decision : language.decideAll()) {
        int bound =
            switch (decision.property().name().replace("converse-", "")) {
              case "prefix-closed", "subword-closed" -> n;
              case "prefix-convex", "prefix-free", "subword-free" -> 2 * n - 1;
              case "subword-convex" -> 3 * n - 2;
              case "suffix-convex", "factor-convex" -> 3 * n * n * n + n * n + n - 1;
              default -> 2 * n * n + n - 1;
            };
        decision
            .witness()
            .ifPresent(
                witness ->
                    assertThat(witness.w().length()).as("%s", witness).isLessThanOrEqualTo(bound));
      }
    }
  }
}
