package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.route.Finding;
import org.convexlang.internal.route.Inclusion;
import org.convexlang.internal.route.Plan;
import org.convexlang.internal.route.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sends inclusions down one route at a time, and holds what it finds to dk.brics. */
class InclusionRoutesTest {
  private static final int SAMPLES = DefinitionsTest.SAMPLES / 2;
  private static final Set<Form> AS_GIVEN = EnumSet.of(Form.TRIMMED);
  private static final Set<Form> NO_DFA = EnumSet.of(Form.TRIMMED, Form.REDUCED);

  /** Decides both inclusions of seeded pairs, checks all that is claimed, and returns it. */
  private static List<Finding> checked(Set<Form> forms, String route) {
    Plan plan =
        new Plan(
            route::equals,
            forms,
            Integer.MAX_VALUE,
            1,
            1,
            1 << 12,
            false,
            Plan.Goal.MINIMAL_WITNESS);
    Random random = new Random(19);
    List<Finding> all = new ArrayList<>();
    for (int i = 0; i < SAMPLES; i++) {
      Sample first = Sample.randomNfa(random, 6, 3);
      Sample second = i % 3 == 0 ? Sample.randomDfa(random, 6, 3) : Sample.randomNfa(random, 6, 3);
      List<Problem> both =
          Inclusion.decide(
              first.language().reduction(),
              second.language().reduction(),
              true,
              plan,
              Budget.start(Options.defaults()));
      all.add(check(both.get(0).finding(), first, second));
      all.add(check(both.get(1).finding(), second, first));
    }
    return all;
  }

  private static Finding check(Finding found, Sample smaller, Sample larger) {
    dk.brics.automaton.Automaton difference =
        new ClosureOracle(smaller).language().minus(new ClosureOracle(larger).language());
    String shortest = difference.getShortestExample(true);
    if (found.hasVerdict()) {
      assertThat(found.verdict() == Verdict.HOLDS)
          .as("%s within %s", smaller, larger)
          .isEqualTo(shortest == null);
    }
    Word word = Word.ofNullable(found.witness());
    if (word != null) {
      assertThat(difference.run(word.text())).as("%s of %s", word, smaller).isTrue();
      if (found.isSettled()) {
        assertThat(word.length()).isEqualTo(shortest.length());
      }
    }
    return found;
  }

  private static long count(String route, Verdict verdict, List<Finding> findings) {
    return findings.stream()
        .filter(found -> found.verdict() == verdict && found.route().equals(route))
        .count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"graph", "packed"})
  void aSearchAloneSettlesEveryInclusionOnEveryForm(String route) {
    for (Set<Form> forms : List.of(AS_GIVEN, NO_DFA, EnumSet.allOf(Form.class))) {
      List<Finding> findings = checked(forms, route);
      assertThat(findings).allMatch(found -> found.isSettled() && found.route().equals(route));
      assertThat(count(route, Verdict.HOLDS, findings)).isGreaterThan(SAMPLES / 10);
    }
  }

  @Test
  void theReversedLanguagesGiveTheSameAnswers() {
    List<Finding> findings = checked(NO_DFA, "reversed-packed");
    assertThat(count("reversed-packed", Verdict.HOLDS, findings)).isGreaterThan(SAMPLES / 50);
    assertThat(count("reversed-packed", Verdict.FAILS, findings)).isGreaterThan(SAMPLES / 10);
  }

  @Test
  void drawnWordsRefuteAnInclusionAndNeverProveOne() {
    List<Finding> findings = checked(AS_GIVEN, "probe");
    assertThat(count("probe", Verdict.FAILS, findings)).isGreaterThan(SAMPLES / 2);
    assertThat(findings).noneMatch(found -> found.verdict() == Verdict.HOLDS);
  }

  @Test
  void routesThatAreStoppedGiveTheirMemoryBack() {
    Budget budget = Budget.start(Options.defaults().withMaxMemory(1 << 24));
    Plan brief = new Plan("packed"::equals, AS_GIVEN, 0, 1, 1, 1 << 14, false, Plan.Goal.VERDICT);
    Reduction smaller = Language.regex("[ab]{31,}d").reduction();
    Reduction larger = Language.regex("[ab]*a[ab]{30}[de]|[ab]*b[ab]{30}[df]").reduction();
    Problem stopped = Inclusion.decide(smaller, larger, false, brief, budget).get(0);
    assertThat(stopped.finding().hasVerdict()).isFalse();

    // A fork claims a thirty-second more than it asks for, so this is all the memory there is.
    Budget next = budget.fork();
    next.checkMemory((1L << 24) * 32 / 33);
    assertThat(next.memoryShare()).isGreaterThan(0.99);
  }
}
