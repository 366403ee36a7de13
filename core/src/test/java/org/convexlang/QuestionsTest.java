package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.route.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Questions of different kinds share one call, and take turns in it. */
class QuestionsTest {
  private static final Property PREFIX_FREE = Property.free(Relation.PREFIX);
  private static final List<Question> MIXED =
      List.of(
          Question.maximal(Relation.SUFFIX),
          PREFIX_FREE,
          Question.uniquelyDecodable(),
          Question.maximal(Relation.PREFIX));

  private static List<Result> answer(Language language, List<? extends Question> asked, Plan plan) {
    Options options = Options.defaults();
    return new Answers(language.reduction(), options, plan, Budget.start(options)).to(asked);
  }

  /** Returns the verdict, and the length of the word that shows it. */
  private static String essence(Result result) {
    Object length =
        result instanceof Decodability code
            ? code.ambiguity().map(found -> found.word().length())
            : result instanceof Maximality maximal
                ? maximal.addable().map(Word::length)
                : ((Decision) result).witness().map(found -> found.w().length());
    return result.verdict() + " " + length;
  }

  /** {@link CodesTest} holds the answers of the single calls to brute force. */
  @ParameterizedTest
  @ValueSource(strings = {"graph", "packed"})
  void oneRouteThatPausesAllTheTimeGivesTheAnswersOfSingleCalls(String route) {
    Plan plan = RoutesTest.plan(EnumSet.allOf(Form.class), route);
    Random random = new Random(6);
    for (int i = 0; i < DefinitionsTest.SAMPLES / 2; i++) {
      Language language = Sample.randomNfa(random, 6, 2).language();
      language = i % 2 == 0 ? language : language.repair(PREFIX_FREE).language();
      List<Result> results = answer(language, MIXED, plan);
      assertThat(results).allMatch(result -> result.route().equals(route));
      assertThat(results)
          .map(QuestionsTest::essence)
          .containsExactly(
              essence(language.maximality(Relation.SUFFIX)),
              essence(language.decide(PREFIX_FREE)),
              essence(language.decodability()),
              essence(language.maximality(Relation.PREFIX)));
    }
  }

  @Test
  void anEasyQuestionIsAnsweredBeforeAHardOneThatWasAskedFirst() {
    List<Question> heard = Collections.synchronizedList(new ArrayList<>());
    ProgressListener listener =
        new ProgressListener() {
          @Override
          public void onProgress(Progress progress) {}

          @Override
          public void onResult(Question question, Result result) {
            heard.add(question);
          }
        };
    List<Question> unequal = List.of(Question.uniquelyDecodable(), PREFIX_FREE);
    Language longCode = Language.regex("[ab]{40000}");
    assertThat(longCode.answerAll(unequal, Options.defaults().withListener(listener)))
        .allMatch(Result::holds);
    assertThat(heard).containsExactly(PREFIX_FREE, Question.uniquelyDecodable());
  }

  @Test
  void aQuestionThatIsAskedTwiceIsAnsweredTwice() {
    List<Question> twice = List.of(Question.uniquelyDecodable(), Question.uniquelyDecodable());
    assertThat(Language.words("a", "aa").answerAll(twice, Options.defaults()))
        .map(Result::verdict)
        .containsExactly(Verdict.FAILS, Verdict.FAILS);
  }

  @Test
  void aGrammarWithNoAutomatonLeavesTheQuestionsAboutCodesUnknown() {
    Grammar.Symbol a = Grammar.Symbol.terminal("a");
    Grammar.Symbol b = Grammar.Symbol.terminal("b");
    Grammar grammar =
        Grammar.builder("S").rule("S", a, Grammar.Symbol.variable("S"), b).rule("S", a, b).build();
    List<Result> results =
        grammar.answerAll(
            List.of(Question.uniquelyDecodable(), Property.free(Relation.SUBWORD)),
            Options.defaults());
    assertThat(results).map(Result::verdict).containsExactly(Verdict.UNKNOWN, Verdict.FAILS);
    assertThat(results.get(0).limit()).isPresent();
    assertThat(results.get(1).route()).isEqualTo("pumping");
  }

  /** The product for an ideal is the smaller, so its search often ends first. */
  @Test
  void anIdealOverTheLettersThatItUsesIsConvex() {
    Plan plan = new Plan(Set.of("packed")::contains, EnumSet.of(Form.TRIMMED), 0, 1, 1, true);
    Random random = new Random(7);
    int implied = 0;
    for (int i = 0; i < DefinitionsTest.SAMPLES; i++) {
      Sample used = Sample.randomDfa(random, 4, 2);
      List<Sample.Arc> arcs = new ArrayList<>(used.arcs());
      // With a loop on each letter at each state, the language is an ideal over those letters.
      for (int state = 0; i % 2 == 0 && state < used.states(); state++) {
        arcs.add(new Sample.Arc(state, 'a', state));
        arcs.add(new Sample.Arc(state, 'b', state));
      }
      Sample sample = new Sample(used.states(), 3, arcs, used.initial(), used.accepting());
      Reference reference = new Reference(sample);
      for (Relation relation : List.of(Relation.SUFFIX, Relation.FACTOR, Relation.SUBWORD)) {
        List<Property> asked =
            List.of(Property.convex(relation), Property.converseClosed(relation));
        List<Decision> decisions = RoutesTest.decide(sample.language(), asked, plan, 1);
        decisions.forEach(reference::checkWhatIsClaimed);
        // An infinite language without ε is neither free nor closed, which leaves only the ideal.
        if (relation.equals(Relation.SUBWORD)
            && !sample.language().isFinite()
            && !sample.language().contains(Word.of(""))
            && decisions.get(0).holds()
            && decisions.get(0).route().equals("implication")
            && !decisions.get(1).holds()) {
          implied++;
        }
      }
    }
    assertThat(implied).isGreaterThan(5);
  }
}
