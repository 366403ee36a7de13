package org.convexlang.internal.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.convexlang.Decision;
import org.convexlang.Engine;
import org.convexlang.Finiteness;
import org.convexlang.Kind;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.internal.product.Lengths;
import org.convexlang.internal.product.Patterns;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.Step;
import org.convexlang.internal.product.Track;
import org.convexlang.internal.product.WitnessPath;
import org.junit.jupiter.api.Test;

/** Carries each property's whole answer to every other, and holds the result to that one's own. */
class ImplicationsTest {
  private static final List<ProductSpec> SPECS = ProductSpec.classic();

  private static String pattern(Random random) {
    StringBuilder pattern = new StringBuilder();
    for (int branches = 1 + random.nextInt(4); branches > 0; branches--) {
      for (int atoms = random.nextInt(5); atoms > 0; atoms--) {
        pattern.append(List.of("a", "b", "[ab]").get(random.nextInt(3)));
        pattern.append(List.of("", "", "", "?", "*").get(random.nextInt(5)));
      }
      pattern.append(branches > 1 ? "|" : "");
    }
    return pattern.toString();
  }

  /** Asks the property alone of JGraphT, so that no implication has a part in the answer. */
  private static Finding answer(Language language, int place) {
    Relation relation = Relation.classic().get(place / 4);
    Decision decision =
        language.decide(
            Property.of(relation, SPECS.get(place).kind()),
            Options.defaults().withEngine(Engine.GRAPH));
    if (decision.holds()) {
      return Finding.HOLDS;
    }
    Witness witness = decision.witness().orElseThrow();
    int[] steps = new int[witness.w().length()];
    witness.positionsOfV().stream().forEach(at -> steps[at] = Step.of(0, Track.V));
    witness.positionsOfU().stream().forEach(at -> steps[at] = Step.of(0, Track.U));
    return Finding.failsMinimally(new WitnessPath(steps, List.of()))
        .and(Finding.counted(decision.finiteness() == Finiteness.INFINITE));
  }

  @Test
  void whatIsCarriedFromOnePropertyToAnotherIsTrueOfIt() {
    Random random = new Random(16);
    List<Finding> all = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      String pattern = pattern(random);
      Language language = Language.regex(pattern);
      List<Finding> answers = new ArrayList<>();
      for (int place = 0; place < SPECS.size(); place++) {
        answers.add(answer(language, place));
      }
      for (int from = 0; from < SPECS.size(); from++) {
        for (int to = 0; to < SPECS.size(); to++) {
          Finding truth = answers.get(to);
          Finding known =
              i % 2 == 0 && truth.witness() != null
                  ? Finding.fails(truth.witness())
                  : Finding.NOTHING;
          Finding carried =
              Implications.carry(SPECS.get(from), answers.get(from), SPECS.get(to), known);
          assertThat(isTrue(carried, truth)).as("%d to %d in %s", from, to, pattern).isTrue();
          if (from != to) {
            all.add(carried);
          }
        }
      }
    }
    assertThat(all).map(Finding::verdict).contains(Verdict.values());
    assertThat(all).map(Finding::finiteness).contains(Finiteness.values());
  }

  private static boolean isTrue(Finding claim, Finding truth) {
    return (!claim.hasVerdict() || claim.verdict() == truth.verdict())
        && (claim.finiteness() == Finiteness.UNKNOWN || claim.finiteness() == truth.finiteness())
        && !claim.bound().isBelow(truth.bound())
        && !truth.bound().isBelow(claim.floor());
  }

  /**
   * The v of a witness against convexity is no member, so a bound on a member's length is none on
   * it.
   */
  @Test
  void aBoundOnTheShorterWordTravelsOnlyBetweenPropertiesOfOneKind() {
    ProductSpec from = ProductSpec.of(Patterns.SUBWORD, Kind.FREE);
    Finding found = Finding.atLeast(new Lengths(5, 3, 0));
    ProductSpec alike = ProductSpec.of(Patterns.PREFIX, Kind.FREE);
    assertThat(Implications.carry(from, found, alike, Finding.NOTHING).floor())
        .isEqualTo(new Lengths(5, 3, 0));
    assertThat(Implications.carry(from, found, from.withKind(Kind.CONVEX), Finding.NOTHING).floor())
        .isEqualTo(new Lengths(5, 0, 0));
  }
}
