package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.route.Plan;
import org.junit.jupiter.api.Test;

/** Holds the other routes to JGraphT's, on languages whose witnesses are beyond brute force. */
class RouteAgreementTest {
  private static final Set<Form> AS_GIVEN = EnumSet.of(Form.TRIMMED);
  private static final Set<Form> ALL_FORMS = EnumSet.allOf(Form.class);

  private static final List<Plan> PLANS =
      List.of(
          RoutesTest.plan(AS_GIVEN, "packed", "cycle"),
          RoutesTest.plan(ALL_FORMS, "packed", "one-step", "cycle"),
          RoutesTest.plan(ALL_FORMS, "packed", "emptiness", "below-members", "down-sets", "cycle"),
          new Plan(name -> true, ALL_FORMS, 16, 1, 1, true));

  /** Returns a few alternatives, each of words, some of which repeat or may be left out. */
  private static String pattern(Random random) {
    StringBuilder pattern = new StringBuilder();
    for (int branches = 1 + random.nextInt(3); branches > 0; branches--) {
      for (int blocks = 1 + random.nextInt(3); blocks > 0; blocks--) {
        pattern.append('(');
        for (int letters = 1 + random.nextInt(6); letters > 0; letters--) {
          pattern.append(List.of("a", "a", "a", "a", "b", "b", "c", "[ab]").get(random.nextInt(8)));
        }
        pattern.append(List.of(")", ")", ")", ")?", ")+", ")*").get(random.nextInt(6)));
      }
      pattern.append(branches > 1 ? "|" : "");
    }
    return pattern.toString();
  }

  private static List<String> answers(Language language, List<Property> asked, Plan plan) {
    return RoutesTest.decide(language, asked, plan, 1).stream()
        .map(
            decision ->
                List.of(
                        decision.property(),
                        decision.verdict(),
                        decision.finiteness(),
                        decision.limit(),
                        Ints.asList(Reference.lengths(decision)))
                    .toString())
        .toList();
  }

  @Test
  void allPlansGiveTheSameVerdictsFinitenessAndLengths() {
    Random random = new Random(14);
    for (int i = 0; i < DefinitionsTest.SAMPLES / 4; i++) {
      String pattern = pattern(random);
      Language language = Language.regex(pattern);
      Plan graph = RoutesTest.plan(AS_GIVEN, "graph");
      List<String> expected =
          Property.all().stream()
              .map(one -> answers(language, List.of(one), graph).get(0))
              .toList();
      for (Plan plan : PLANS) {
        assertThat(answers(language, Property.all(), plan)).as(pattern).isEqualTo(expected);
        int one = random.nextInt(expected.size());
        assertThat(answers(language, List.of(Property.all().get(one)), plan))
            .as(pattern)
            .containsExactly(expected.get(one));
      }
    }
  }

  @Test
  void jGraphTCountsAProductWhoseOnlyCycleLiesFarBeyondTheWitness() {
    Options graph = Options.defaults().withEngine(Engine.GRAPH);
    Property free = Property.free(Relation.PREFIX);
    assertThat(Language.regex("a|aa|b{40000}c*").decide(free, graph).finiteness())
        .isEqualTo(Finiteness.INFINITE);
    assertThat(Language.regex("a|aa|b{40000}c?").decide(free, graph).finiteness())
        .isEqualTo(Finiteness.FINITE);
  }
}
