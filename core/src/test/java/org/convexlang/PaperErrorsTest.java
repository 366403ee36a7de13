package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.Relation.FACTOR;
import static org.convexlang.Relation.PREFIX;
import static org.convexlang.Relation.SUFFIX;

import org.junit.jupiter.api.Test;

/** The four places where the paper is wrong as printed. */
class PaperErrorsTest {
  @Test
  void freenessMustTrackThatALetterWasDropped() {
    Language one = Language.words("a");
    Product closure = one.fullProduct(Property.closed(FACTOR));
    // §2.1.2 takes this product and accepts in F × F × {3}, which v = w reaches.
    assertThat(closure.graph().vertexSet()).map(ProductState::toString).contains("[1, 1, 3]");
    assertThat(one.automaton().isAccepting(1)).isTrue();
    assertThat(one.decide(Property.free(FACTOR)).holds()).isTrue();
  }

  @Test
  void thePapersAlmostConvexExampleHasInfinitelyManyWitnesses() {
    assertThat(Language.regex("|aaa*").decide(Property.convex(PREFIX)).finiteness())
        .isEqualTo(Finiteness.INFINITE);
    assertThat(Language.words("", "aa").isAlmost(Property.convex(PREFIX))).isTrue();
    assertThat(Language.regex("a*").isAlmost(Property.convex(PREFIX))).isFalse();
  }

  @Test
  void theFactorClosureFamilyNeedsItsLastArcToStayAmongThePStates() {
    for (int n = 3; n <= 8; n++) {
      assertThat(factorClosureWitnessSize(n, "q0")).isEqualTo(3 * n);
      assertThat(factorClosureWitnessSize(n, "p0")).isEqualTo((n + 1) * (n + 1) - 1);
    }
  }

  @Test
  void theSuffixProductHasMoreStatesThanThePaperCounts() {
    int n = 2;
    Product product = Language.regex("(aa)*").fullProduct(Property.convex(SUFFIX));
    assertThat(product.graph().vertexSet()).hasSize(n * n * n + n * n + n);
  }

  private static int factorClosureWitnessSize(int n, String afterLastP) {
    Automaton.Builder dfa = Automaton.builder().initial("q0").accepting("p" + (n + 1));
    for (int i = 0; i <= n; i++) {
      dfa.accepting("q" + i, "p" + i)
          .transition("q" + i, "0", "q" + (i == 0 ? 0 : i % n + 1))
          .transition("p" + i, "0", i < n ? "p" + (i + 1) : afterLastP);
      if (i < n) {
        dfa.transition("q" + i, "1", i < n - 1 ? "q1" : "p0");
      }
    }
    dfa.transition("p" + n, "1", "p" + (n + 1));
    return Reference.lengths(Language.of(dfa.build()).decide(Property.closed(FACTOR)))[0];
  }
}
