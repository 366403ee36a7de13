package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.automata.LazyDfa;
import org.convexlang.internal.automata.LetterIndex;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Preparer;
import org.convexlang.internal.automata.StateOrder;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.route.Plan;
import org.junit.jupiter.api.Test;

/** Holds to brute force the routes and forms that only large inputs reach by themselves. */
class LargeInputRoutesTest {
  private static final int SAMPLES = DefinitionsTest.SAMPLES / 2;
  private static final Set<Form> AS_GIVEN = EnumSet.of(Form.TRIMMED);
  private final Budget budget = Budget.start(Options.defaults());

  private Nfa form(Language language, Form form) {
    try (Preparer forms = new Preparer(language.reduction(), EnumSet.allOf(Form.class), budget)) {
      return forms.get(form, Long.MAX_VALUE, budget).orElseThrow().nfa();
    }
  }

  private static Decision alone(Language language, Property property, Plan plan) {
    return RoutesTest.decide(language, List.of(property), plan, 1).get(0);
  }

  @Test
  void everyFormAcceptsTheSameWordsOrTheirReverses() {
    Random random = new Random(20);
    int smaller = 0;
    for (int i = 0; i < 4 * SAMPLES; i++) {
      Sample sample = withManyEpsilonMoves(Sample.randomNfa(random, 9, 2), random, i % 3);
      ClosureOracle oracle = new ClosureOracle(sample);
      Language language = sample.language();
      try (Preparer forms = new Preparer(language.reduction(), EnumSet.allOf(Form.class), budget)) {
        for (Form form : Form.values()) {
          LetteredNfa made = forms.get(form, Long.MAX_VALUE, budget).orElseThrow();
          LetterIndex index = new LetterIndex(made.letters());
          LazyDfa dfa = new LazyDfa(made.nfa(), budget);
          boolean isReversed = form == Form.REVERSED || form == Form.REVERSED_MINIMAL;
          for (String word : BruteForce.of("k*", sample.letters()).words()) {
            List<String> symbols = Word.of(word).symbols();
            if (dfa.accepts(index.lettersOf(isReversed ? Lists.reverse(symbols) : symbols))
                != oracle.accepts(word)) {
              throw new AssertionError(form + " is wrong about '" + word + "' in " + sample);
            }
          }
        }
      }
      smaller +=
          form(language, Form.REDUCED).stateCount() < form(language, Form.TRIMMED).stateCount()
              ? 1
              : 0;
    }
    assertThat(smaller).isGreaterThan(SAMPLES / 2);
  }

  private static Sample withManyEpsilonMoves(Sample sample, Random random, int count) {
    List<Sample.Arc> arcs = new ArrayList<>(sample.arcs());
    for (int i = 0; i < 2 * count; i++) {
      arcs.add(
          new Sample.Arc(
              random.nextInt(sample.states()), Sample.EPSILON, random.nextInt(sample.states())));
    }
    return new Sample(
        sample.states(), sample.letters(), arcs, sample.initial(), sample.accepting());
  }

  @Test
  void searchesThatPruneBySimulationKeepTheLeastLengths() {
    Random random = new Random(21);
    int ordered = 0;
    for (int i = 0; i < 2 * SAMPLES; i++) {
      Sample sample = Sample.randomNfa(random, 9, 2);
      Reference reference = new Reference(sample);
      Language language = sample.language();
      Nfa reduced = form(language, Form.REDUCED);
      StateOrder order = reduced.order();
      int states = reduced.stateCount();
      boolean prunes =
          order != null
              && !reduced.isDeterministic()
              && IntStream.range(0, states * states)
                  .anyMatch(pair -> order.isBelow(pair / states, pair % states));
      ordered += prunes ? 1 : 0;
      Plan plan =
          new Plan(
              Set.of("packed", "cycle", "emptiness")::contains,
              EnumSet.of(Form.TRIMMED, Form.REDUCED),
              0,
              1,
              1 << 16,
              false);
      for (Property property : i % 4 == 0 ? Reference.PROPERTIES : Property.all()) {
        reference.check(List.of(alone(language, property, plan)));
      }
    }
    assertThat(ordered).isGreaterThan(SAMPLES / 6);
  }

  @Test
  void theReverseLanguageAnswersTheMirroredQuestion() {
    Random random = new Random(22);
    Set<Form> forms = EnumSet.of(Form.TRIMMED, Form.REDUCED, Form.REVERSED, Form.REVERSED_MINIMAL);
    Plan plan = new Plan(name -> name.startsWith("reversed-"), forms, 0, 1, 1, false);
    Set<Property> answered = new HashSet<>();
    for (int i = 0; i < 2 * SAMPLES; i++) {
      Sample sample = Sample.randomNfa(random, 8, 2);
      Reference reference = new Reference(sample);
      Language language = sample.language();
      for (Property property : Property.all()) {
        Decision decision = alone(language, property, plan);
        if (decision.verdict() != Verdict.UNKNOWN) {
          reference.check(List.of(decision));
          assertThat(decision.route()).startsWith("reversed-");
          answered.add(property);
        }
      }
    }
    assertThat(answered).containsAll(Property.all());
  }

  @Test
  void randomWordsRefuteEveryPropertyAndShowCycles() {
    Random random = new Random(23);
    Set<Property> refuted = new HashSet<>();
    Set<Property> pumped = new HashSet<>();
    for (int i = 0; i < SAMPLES; i++) {
      Sample sample = i % 2 == 0 ? Sample.randomDfa(random, 7, 3) : Sample.randomNfa(random, 6, 3);
      Reference reference = new Reference(sample);
      Language language = sample.language();
      for (Property property : i % 8 < 2 ? Reference.PROPERTIES : Property.all()) {
        Decision decision =
            alone(
                language,
                property,
                new Plan("probe"::equals, AS_GIVEN, 0, 1, 1, 1 << 13, false, Plan.Goal.COUNT));
        reference.checkWhatIsClaimed(decision);
        if (decision.route().equals("probe")) {
          refuted.add(property);
        }
        if (decision.finiteness() == Finiteness.INFINITE) {
          pumped.add(property);
        }
      }
    }
    assertThat(refuted).containsAll(Property.all());
    assertThat(pumped).containsAll(Property.all());
  }

  @Test
  void theShapeOfAnAutomatonProvesItSubwordClosed() {
    Random random = new Random(24);
    Property closed = Property.closed(Relation.SUBWORD);
    int proved = 0;
    for (int i = 0; i < 4 * SAMPLES; i++) {
      Sample some = i % 2 == 0 ? Sample.randomDfa(random, 6, 2) : Sample.randomNfa(random, 6, 2);
      Set<Integer> all = IntStream.range(0, some.states()).boxed().collect(Collectors.toSet());
      Sample sample = new Sample(some.states(), some.letters(), some.arcs(), some.initial(), all);
      Decision decision = alone(sample.language(), closed, RoutesTest.plan(AS_GIVEN, "descent"));
      new Reference(sample).checkWhatIsClaimed(decision);
      proved += decision.route().equals("descent") ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(SAMPLES / 6);
  }

  @Test
  void aChainOfOptionalLettersStaysLinear() {
    Random random = new Random(25);
    Automaton.Builder chain = Automaton.builder();
    int length = 20_000;
    chain.initial(chain.addState());
    for (int state = 0; state < length; state++) {
      chain.transition(state, "abc".substring(random.nextInt(3)).substring(0, 1), chain.addState());
      chain.epsilon(state, state + 1);
    }
    Language language = Language.of(chain.accepting(length).build());
    assertThat(form(language, Form.TRIMMED).arcCount()).isLessThanOrEqualTo(3 * length);
    assertThat(language.decide(Property.closed(Relation.SUBWORD)).route()).isEqualTo("descent");
  }

  @Test
  void onePassOverTheSourceProvesPrefixClosure() {
    Random random = new Random(26);
    Plan plan = new Plan("source-scan"::equals, AS_GIVEN, 0, 1, 1, false);
    int proved = 0;
    for (int i = 0; i < 4 * SAMPLES; i++) {
      Sample sample = i % 2 == 0 ? Sample.randomDfa(random, 5, 2) : Sample.randomNfa(random, 4, 2);
      Decision decision = alone(sample.language(), Property.closed(Relation.PREFIX), plan);
      new Reference(sample).checkWhatIsClaimed(decision);
      proved += decision.route().equals("source-scan") ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(SAMPLES / 2);
  }

  @Test
  void aLanguageWithFinitelyManyWordsMissingIsCountedWithNoSearch() {
    Random random = new Random(27);
    int counted = 0;
    for (int i = 0; i < 4 * SAMPLES; i++) {
      Sample some = Sample.randomDfa(random, 5, 2);
      int last = some.states();
      List<Sample.Arc> arcs = new ArrayList<>(some.arcs());
      for (int state = 0; state <= last; state++) {
        for (char letter = 'a'; letter < 'a' + some.letters(); letter++) {
          Sample.Arc missing = new Sample.Arc(state, letter, last);
          if (arcs.stream()
              .noneMatch(
                  arc -> arc.source() == missing.source() && arc.letter() == missing.letter())) {
            arcs.add(missing);
          }
        }
      }
      Sample sample =
          new Sample(
              last + 1,
              some.letters(),
              arcs,
              Set.of(0),
              Sets.union(some.accepting(), Set.of(last)));
      Decision decision =
          alone(
              sample.language(),
              Property.converseClosed(Relation.classic().get(i % 4)),
              RoutesTest.plan(AS_GIVEN, "packed", "finite-language"));
      new Reference(sample).checkWhatIsClaimed(decision);
      counted += decision.isAlmost() ? 1 : 0;
    }
    assertThat(counted).isGreaterThan(SAMPLES / 6);
  }

  @Test
  void convexityIsDecidedAsClosureWhereTheEmptyWordIsAMember() {
    Random random = new Random(28);
    int decided = 0;
    for (int i = 0; i < SAMPLES; i++) {
      Sample sample = Sample.randomDfa(random, 6, 2);
      Language language = sample.language();
      // The one-step route takes only convexity, so it has nothing to do once that is closure.
      Property convex = Property.convex(Relation.FACTOR);
      if (language.contains(Word.of(""))) {
        assertThat(alone(language, convex, RoutesTest.plan(AS_GIVEN, "one-step")).route())
            .isEqualTo("none");
        new Reference(sample).check(List.of(language.decide(convex)));
        decided++;
      }
    }
    assertThat(decided).isGreaterThan(SAMPLES / 6);
  }
}
