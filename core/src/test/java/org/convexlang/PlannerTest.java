package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.Relation.FACTOR;
import static org.convexlang.Relation.PREFIX;
import static org.convexlang.Relation.SUFFIX;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.route.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the planner does with its routes' findings when a limit ends some of them. */
class PlannerTest {
  private static final Set<Form> AS_GIVEN = EnumSet.of(Form.TRIMMED);

  private static List<Decision> decide(
      Language language, List<Property> asked, Plan plan, Options options) {
    Options alone = options.withThreads(1);
    return new Answers(language.reduction(), alone, plan, Budget.start(alone)).decide(asked);
  }

  @ParameterizedTest
  @ValueSource(strings = {"graph", "packed"})
  void aRouteThatWasCrowdedOutOfMemoryIsTriedAgainAlone(String route) {
    Language language = Language.regex("bb(a{60})+|b(a{61})+");
    // No fact travels between these, and their searches grow alike.
    List<Property> asked =
        Stream.of("one", "two", "three", "four", "five", "six")
            .map(name -> Property.free(Relation.of(name, "drop* keep*")))
            .toList();
    Plan plan = RoutesTest.plan(AS_GIVEN, route);
    Options enoughForOne = Options.defaults().withMaxMemory(1 << 10);
    while (decide(language, asked.subList(0, 1), plan, enoughForOne).get(0).witness().isEmpty()) {
      enoughForOne = enoughForOne.withMaxMemory(enoughForOne.maxMemory().orElseThrow() * 5 / 4);
    }

    List<Decision> decisions = decide(language, asked, plan, enoughForOne);

    assertThat(decisions).map(Decision::verdict).containsOnly(Verdict.FAILS);
    assertThat(decisions).map(Decision::route).containsOnly(route);
  }

  @Test
  void aWitnessThatALimitKeptFromBeingShownMinimalIsGivenAsSuch() {
    // The witness among the c's takes few states to find, but the one among the b's is shorter.
    Language language = Language.regex("bb([ax]{40})+b|b([ax]{41})+b|bbb([ax]{43})+b|c{1700}x?");
    Property free = Property.free(FACTOR);

    Decision limited = language.decide(free, Options.defaults().withMaxStates(2500));

    assertThat(limited.verdict()).isEqualTo(Verdict.FAILS);
    assertThat(limited.limit()).contains(Limit.STATES);
    assertThat(limited.witness().orElseThrow().isMinimal()).isFalse();
    assertThat(Reference.lengths(limited)).containsExactly(1701, 1700);

    Decision whole = language.decide(free);
    assertThat(whole.limit()).isEmpty();
    assertThat(whole.witness().orElseThrow().isMinimal()).isTrue();
    assertThat(Reference.lengths(whole)).containsExactly(1643, 1642);
  }

  @Test
  void underAnyLimitAllThatIsClaimedIsTrueAndWhatIsMissingNamesTheLimit() {
    Plan plan = new Plan(name -> true, EnumSet.allOf(Form.class), 4, 1, 1, true);
    Random random = new Random(12);
    int notMinimal = 0;
    for (int i = 0; i < DefinitionsTest.SAMPLES / 2; i++) {
      Sample sample = i % 2 == 0 ? Sample.randomDfa(random, 9, 3) : Sample.randomNfa(random, 7, 3);
      Reference reference = new Reference(sample);
      Options options = Options.defaults().withMaxStates(2 + random.nextInt(12));
      for (Decision decision : decide(sample.language(), Property.all(), plan, options)) {
        reference.checkWhatIsClaimed(decision);
        boolean isMinimal = decision.witness().map(Witness::isMinimal).orElse(true);
        boolean isWhole = isMinimal && decision.finiteness() != Finiteness.UNKNOWN;
        assertThat(decision.limit().orElse(null)).isEqualTo(isWhole ? null : Limit.STATES);
        notMinimal += isMinimal ? 0 : 1;
      }
    }
    assertThat(notMinimal).isGreaterThan(DefinitionsTest.SAMPLES / 100);
  }

  @Test
  void onOneLetterEveryClassicRelationIsAskedAsPrefixes() {
    // This route takes prefix properties alone, so it can answer another only in that way.
    Plan plan = RoutesTest.plan(AS_GIVEN, "prefix-scan");
    for (Relation relation : Relation.classic()) {
      List<Property> asked = List.of(Property.convex(relation));
      assertThat(decide(Language.regex("[ab]{3,5}"), asked, plan, Options.defaults()))
          .map(Decision::route)
          .containsExactly("prefix-scan");
      assertThat(decide(Language.regex("a{3,5}|b"), asked, plan, Options.defaults()))
          .map(Decision::route)
          .containsExactly(relation.equals(PREFIX) ? "prefix-scan" : "none");
    }
  }

  @Test
  void onOneLetterEachRelationGetsAWitnessOfItsOwnShapeAndIsHeardOnce() {
    Random random = new Random(13);
    for (int i = 0; i < DefinitionsTest.SAMPLES / 10; i++) {
      Sample sample = Sample.randomNfa(random, 7, 1);
      List<Decision> heard = new CopyOnWriteArrayList<>();
      ProgressListener listener =
          new ProgressListener() {
            @Override
            public void onProgress(Progress progress) {}

            @Override
            public void onDecision(Decision decision) {
              heard.add(decision);
            }
          };
      List<Decision> decisions =
          sample.language().decideAll(Property.all(), Options.defaults().withListener(listener));
      new Reference(sample).check(decisions);
      assertThat(heard).containsExactlyInAnyOrderElementsOf(decisions);
    }
    Witness suffix =
        Language.regex("aa|a{5}").decide(Property.free(SUFFIX)).witness().orElseThrow();
    assertThat(suffix.positionsOfV().stream()).containsExactly(3, 4);
  }
}
