package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.route.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds each route to brute force. The plan names the routes that may run, and gives them the least
 * allowances, so that they pause and resume all the time. Each test asserts that its route
 * answered.
 */
class RoutesTest {
  private static final int SAMPLES = DefinitionsTest.SAMPLES / 2;
  private static final Set<Form> AS_GIVEN = EnumSet.of(Form.TRIMMED);
  private static final Set<Form> ALL_FORMS = EnumSet.allOf(Form.class);

  static Plan plan(Set<Form> forms, String... routes) {
    return new Plan(Set.of(routes)::contains, forms, Integer.MAX_VALUE, 1, 1, false);
  }

  static List<Decision> decide(Language language, List<Property> asked, Plan plan, int threads) {
    Options options = Options.defaults().withThreads(threads);
    return new Answers(language.reduction(), options, plan, Budget.start(options)).decide(asked);
  }

  /**
   * Asks each property alone of seeded DFAs and NFAs, checks all that is claimed, and returns it.
   */
  private static List<Decision> checked(List<Property> properties, Plan plan) {
    Random random = new Random(3);
    List<Decision> all = new ArrayList<>();
    for (int i = 0; i < SAMPLES; i++) {
      Sample sample = i % 2 == 0 ? Sample.randomDfa(random, 7, 3) : Sample.randomNfa(random, 6, 3);
      Reference reference = new Reference(sample);
      Language language = sample.language();
      // Relations that are not classic must stay right on routes that were not made for them.
      for (Property property : i % 8 < 2 ? properties : classicOnly(properties)) {
        Decision decision = decide(language, List.of(property), plan, 1).get(0);
        reference.checkWhatIsClaimed(decision);
        all.add(decision);
      }
    }
    return all;
  }

  private static List<Property> classicOnly(List<Property> properties) {
    return properties.stream().filter(Property.all()::contains).toList();
  }

  private static List<Decision> by(String route, Verdict verdict, List<Decision> decisions) {
    return decisions.stream()
        .filter(one -> one.route().equals(route) && one.verdict() == verdict)
        .toList();
  }

  private static boolean isSettled(Decision decision) {
    return decision.holds() || decision.witness().filter(Witness::isMinimal).isPresent();
  }

  private static long count(Finiteness finiteness, List<Decision> decisions) {
    return decisions.stream().filter(decision -> decision.finiteness() == finiteness).count();
  }

  static List<Set<Form>> forms() {
    return List.of(AS_GIVEN, ALL_FORMS);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void theGraphRouteAloneAnswersEverything(Set<Form> forms) {
    assertThat(checked(Reference.PROPERTIES, plan(forms, "graph")))
        .allMatch(RoutesTest::isSettled)
        .allMatch(decision -> decision.route().equals("graph") && decision.engine() == Engine.GRAPH)
        .noneMatch(decision -> decision.finiteness() == Finiteness.UNKNOWN);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void thePackedSearchSettlesEverythingAndTheCycleSearchCountsIt(Set<Form> forms) {
    assertThat(checked(Reference.PROPERTIES, plan(forms, "packed", "cycle")))
        .allMatch(RoutesTest::isSettled)
        .allMatch(
            decision -> decision.route().equals("packed") && decision.engine() == Engine.PACKED)
        .noneMatch(decision -> decision.finiteness() == Finiteness.UNKNOWN);
  }

  @Test
  void theOneStepProductSettlesConvexityOfADfaEvenWhereUIsFarShorterThanV() {
    Random random = new Random(4);
    int refined = 0;
    for (int i = 0; i < 8 * SAMPLES; i++) {
      Sample sample = Sample.randomDfa(random, 9, 2);
      Reference reference = new Reference(sample);
      Language language = sample.language();
      for (Relation relation : List.of(Relation.SUFFIX, Relation.FACTOR, Relation.SUBWORD)) {
        Decision decision =
            decide(language, List.of(Property.convex(relation)), plan(AS_GIVEN, "one-step"), 1)
                .get(0);
        reference.checkWhatIsClaimed(decision);
        if (language.reduction().trimmed(Budget.start(Options.defaults())).letters().size() > 1
            && !language.contains(Word.of(""))) {
          assertThat(decision)
              .matches(RoutesTest::isSettled)
              .matches(one -> one.route().equals("one-step"));
          int[] lengths = Reference.lengths(decision);
          refined += lengths.length > 0 && lengths[1] > lengths[2] + 1 ? 1 : 0;
        }
      }
    }
    assertThat(refined).isGreaterThan(20);
  }

  @Test
  void theOneStepProductGivesTheVerdictOfAnNfa() {
    List<Decision> decisions = checked(Reference.PROPERTIES, plan(AS_GIVEN, "one-step"));
    assertThat(by("one-step", Verdict.HOLDS, decisions)).hasSizeGreaterThan(50);
    assertThat(by("one-step", Verdict.FAILS, decisions)).hasSizeGreaterThan(50);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void theSearchForEmptinessGivesVerdictsWhoseWitnessesCanBeCounted(Set<Form> forms) {
    List<Decision> decisions = checked(Reference.PROPERTIES, plan(forms, "emptiness", "cycle"));
    assertThat(by("emptiness", Verdict.FAILS, decisions))
        .hasSizeGreaterThan(500)
        .noneMatch(decision -> decision.finiteness() == Finiteness.UNKNOWN);
    assertThat(by("emptiness", Verdict.HOLDS, decisions))
        .map(Decision::property)
        .containsAll(Property.all().stream().filter(one -> one.kind() != Kind.FREE).toList());
  }

  /** No form of the automaton is allowed, as if its ε-moves were too costly to remove. */
  @Test
  void optionalLettersGiveAnswersWithTheEpsilonMovesLeftIn() {
    Set<String> routes = Set.of("optional-letters", "packed", "cycle");
    Plan plan = new Plan(routes::contains, Set.of(), 0, 1, 1, 1 << 14, true, Plan.Goal.COUNT);
    Random random = new Random(8);
    List<Decision> decisions = new ArrayList<>();
    for (int i = 0; i < SAMPLES / 4; i++) {
      Sample plain = Sample.randomNfa(random, 6, 3);
      List<Sample.Arc> arcs = new ArrayList<>(plain.arcs());
      for (Sample.Arc arc : plain.arcs()) {
        if (i % 2 == 0 || arc.letter() != 'a') {
          arcs.add(new Sample.Arc(arc.source(), Sample.EPSILON, arc.target()));
        }
      }
      Sample sample =
          new Sample(plain.states(), plain.letters(), arcs, plain.initial(), plain.accepting());
      List<Decision> own = decide(sample.language(), Property.all(), plan, 1);
      own.forEach(new Reference(sample)::checkWhatIsClaimed);
      decisions.addAll(own);
    }
    assertThat(by("optional-letters", Verdict.HOLDS, decisions)).hasSizeGreaterThan(SAMPLES / 20);
    assertThat(by("packed", Verdict.FAILS, decisions)).hasSizeGreaterThan(SAMPLES / 2);
    assertThat(count(Finiteness.FINITE, decisions)).isPositive();
  }

  @Test
  void aFixedNumberOfRequiredLettersProvesConvexity() {
    Set<String> routes = Set.of("optional-letters");
    Plan plan = new Plan(routes::contains, Set.of(), 0, 1, 1, 1 << 14, false, Plan.Goal.COUNT);
    Random random = new Random(9);
    List<Decision> decisions = new ArrayList<>();
    for (int i = 0; i < SAMPLES / 4; i++) {
      Sample sample = chainWithRequiredLetter(random);
      List<Decision> own = decide(sample.language(), Property.all(), plan, 1);
      own.forEach(new Reference(sample)::checkWhatIsClaimed);
      // A language that has members but lacks the empty word is closed for no relation.
      // So where the route says that a property holds, it has proved convexity by counting.
      if (!sample.language().contains(Word.of(""))) {
        decisions.addAll(own);
      }
    }
    assertThat(by("optional-letters", Verdict.HOLDS, decisions)).hasSizeGreaterThan(SAMPLES / 20);
  }

  /**
   * Returns a chain of five arcs, with up to two more between random states. Each arc that reads
   * {@code b} or {@code c} has an ε-move beside it, so only {@code a} can be required.
   */
  private static Sample chainWithRequiredLetter(Random random) {
    int last = 5;
    List<Sample.Arc> arcs = new ArrayList<>();
    int count = last + random.nextInt(3);
    for (int i = 0; i < count; i++) {
      int source = i < last ? i : random.nextInt(last + 1);
      int target = i < last ? i + 1 : random.nextInt(last + 1);
      char letter = (char) ('a' + random.nextInt(3));
      arcs.add(new Sample.Arc(source, letter, target));
      if (letter != 'a') {
        arcs.add(new Sample.Arc(source, Sample.EPSILON, target));
      }
    }
    Set<Integer> accepting =
        random.nextBoolean() ? Set.of(last) : Set.of(last, random.nextInt(last));
    return new Sample(last + 1, 3, arcs, Set.of(0), accepting);
  }

  @Test
  void membersAndWhatLiesBelowThemProveConvexity() {
    assertThat(
            by(
                "below-members",
                Verdict.HOLDS,
                checked(Property.all(), plan(ALL_FORMS, "below-members"))))
        .hasSizeGreaterThan(SAMPLES / 30);
  }

  @Test
  void downSetsProveSubwordConvexity() {
    assertThat(
            by(
                "down-sets",
                Verdict.HOLDS,
                checked(Reference.PROPERTIES, plan(ALL_FORMS, "down-sets"))))
        .hasSizeGreaterThan(SAMPLES / 30);
  }

  @Test
  void onePassProvesEachPrefixProperty() {
    assertThat(
            by(
                "prefix-scan",
                Verdict.HOLDS,
                checked(Reference.PROPERTIES, plan(AS_GIVEN, "prefix-scan"))))
        .map(decision -> decision.property().kind())
        .contains(Kind.values());
  }

  @Test
  void aFiniteLanguageIsCountedWithNoSearch() {
    List<Decision> decisions =
        checked(Reference.PROPERTIES, plan(AS_GIVEN, "packed", "finite-language"));
    assertThat(count(Finiteness.FINITE, decisions)).isGreaterThan(100);
    assertThat(count(Finiteness.INFINITE, decisions)).isGreaterThan(100);
  }

  /** Every run that comes to the cycle accepts, but no word that goes on from "a" has a run. */
  @Test
  void aLanguageIsNotTakenForNearlyAllWordsIfSomeRunsEndEarly() {
    Plan plan = plan(AS_GIVEN, "packed", "finite-language");
    List<Property> asked = List.of(Property.converseClosed(Relation.PREFIX));
    assertThat(decide(Language.regex("a|b[ab]*"), asked, plan, 1).get(0).finiteness())
        .isEqualTo(Finiteness.UNKNOWN);
  }

  @Test
  void jGraphTCountsInAFiniteLanguageWhoseProductIsTooLargeToBuild() {
    Random random = new Random(9);
    List<String> words = new ArrayList<>(List.of("a", "ab"));
    for (int length : List.of(1500, 3000)) {
      words.add(
          random
              .ints(length, 'a', 'c')
              .mapToObj(Character::toString)
              .collect(Collectors.joining()));
    }
    Options options = Options.defaults().withEngine(Engine.GRAPH).withMaxStates(100_000);
    Property free = Property.free(Relation.SUBWORD);
    Language language = Language.words(words);
    assertThat(language.decide(free, options).finiteness()).isEqualTo(Finiteness.FINITE);
    assertThatThrownBy(() -> language.product(free, options)).isInstanceOf(LimitException.class);
  }

  @Test
  void factsTravelFromPropertiesThatWereNotAsked() {
    Plan plan = new Plan(Set.of("descent", "one-step")::contains, AS_GIVEN, 0, 1, 1, true);
    List<Decision> decisions = checked(Reference.PROPERTIES, plan);
    // Neither route decides freeness, or closure under factors.
    assertThat(by("implication", Verdict.FAILS, decisions))
        .map(Decision::property)
        .contains(Property.free(Relation.FACTOR), Property.free(Relation.SUBWORD));
    assertThat(by("implication", Verdict.HOLDS, decisions))
        .map(Decision::property)
        .contains(Property.closed(Relation.FACTOR));
  }

  @Test
  void allRoutesTogetherGiveWholeAnswersThatDoNotDependOnTheThreads() {
    Plan crowded = new Plan(name -> true, ALL_FORMS, 4, 1, 1, true);
    Plan shared = new Plan(name -> true, ALL_FORMS, 0, 1, 1 << 20, true);
    Random random = new Random(5);
    for (int i = 0; i < SAMPLES; i++) {
      Sample sample = i % 2 == 0 ? Sample.randomDfa(random, 7, 3) : Sample.randomNfa(random, 6, 3);
      Reference reference = new Reference(sample);
      Language language = sample.language();
      List<Property> asked = i % 8 < 2 ? Reference.PROPERTIES : Property.all();
      reference.check(decide(language, asked, crowded, 1));
      reference.check(decide(language, List.of(asked.get(i % asked.size())), crowded, 1));
      List<Decision> alone = decide(sample.language(), asked, shared, 1);
      reference.check(alone);
      assertThat(decide(language, asked, shared, 3))
          .map(RoutesTest::describe)
          .isEqualTo(alone.stream().map(RoutesTest::describe).toList());
    }
  }

  private static String describe(Decision decision) {
    return decision + " by " + decision.route() + " on " + decision.engine();
  }

  @Test
  void jGraphTAnswersAProductOfTenThousandVerticesAndNoLargerOne() {
    Property free = Property.free(Relation.SUFFIX);
    Language within = Language.regex("bb(a{97})+|b(a{98})+");
    assertThat(within.product(free).graph().vertexSet().size()).isBetween(9_000, 10_000);
    assertThat(within.decide(free).route()).isEqualTo("graph");
    assertThat(within.decide(free).engine()).isEqualTo(Engine.GRAPH);
    assertThat(Language.regex("bb(a{101})+|b(a{102})+").decide(free).route()).isEqualTo("packed");
  }
}
