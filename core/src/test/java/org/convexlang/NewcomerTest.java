package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterators;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import org.convexlang.internal.limit.Budget;
import org.junit.jupiter.api.Test;

/** What the public types say of themselves, and how they meet a caller's slips. */
class NewcomerTest {
  private static final Options LATE = Options.defaults().withTimeout(Duration.ofNanos(1));
  private static final Property PREFIX_FREE = Property.free(Relation.PREFIX);

  @Test
  void clashesNameTheirEntriesEvenIfTheyHaveNoNames() {
    List<NamedLanguage> entries =
        List.of(NamedLanguage.ofWord("IF", "if"), NamedLanguage.of("", Language.regex("i[a-z]+")));
    assertThat(ClashSearch.by().in(entries).toString()).contains("1 clash", "IF", "entry 2", "if");
    assertThat(entries.get(1)).hasToString("i[a-z]+");
  }

  @Test
  void anUnknownComparisonNamesItsLimit() {
    Comparison comparison = Language.regex("a*").compare(Language.regex("a+"), LATE);
    assertThat(comparison).hasToString("unknown (limit: time)");
    assertThat(comparison.holds()).isFalse();
  }

  @Test
  void noPublicObjectPrintsAsAClassAndAHash() {
    Language language = Language.words("a", "ab");
    assertThat(
            List.of(
                language,
                language.automaton(),
                language.witnesses(PREFIX_FREE),
                language.repair(PREFIX_FREE),
                language.explain(Property.convex(Relation.PREFIX)),
                language.product(PREFIX_FREE),
                Options.defaults(),
                Question.maximal(Relation.PREFIX),
                ClashSearch.by()))
        .noneMatch(object -> object.toString().startsWith(object.getClass().getName() + "@"));
  }

  @Test
  void everyResultSaysWhetherItHolds() {
    Language code = Language.words("0", "10", "11");
    List<Result> results =
        List.of(
            code.decide(PREFIX_FREE),
            code.decodability(),
            code.maximality(Relation.PREFIX),
            code.compare(code),
            code.explain(Property.convex(Relation.PREFIX)));
    assertThat(results)
        .allMatch(Result::holds)
        .allMatch(result -> result.limit().isEmpty() && result.engine() == Engine.GRAPH);
    assertThat(code.compare(Language.words("0")).verdict()).isEqualTo(Verdict.FAILS);
  }

  @Test
  void aTimeoutStandsStillBetweenCallsButADeadlineDoesNot() throws InterruptedException {
    Language language = Language.regex("a+");
    Duration timeout = Duration.ofSeconds(2);
    Options eachCall = Options.defaults().withTimeout(timeout);
    Options allCalls = eachCall.startingNow();
    Witnesses witnesses = language.witnesses(PREFIX_FREE, eachCall);
    Iterator<Witness> begun = witnesses.stream().iterator();
    begun.next();

    Thread.sleep(timeout.toMillis() + 10);
    assertThat(witnesses.stream().limit(300)).hasSize(300);
    assertThat(Iterators.advance(begun, 300)).isEqualTo(300);
    assertThat(language.decide(PREFIX_FREE, eachCall).verdict()).isEqualTo(Verdict.FAILS);
    assertThat(language.decide(PREFIX_FREE, allCalls).limit()).contains(Limit.TIME);
  }

  @Test
  void aStrictBuilderRefusesAnAutomatonThatCannotStartOrEnd() {
    Automaton.Builder builder = Automaton.builder();
    int state = builder.addState();
    assertThatThrownBy(builder::buildStrictly).hasMessageContaining("no state is initial");
    builder.initial(state);
    assertThatThrownBy(builder::buildStrictly).hasMessageContaining("no state is accepting");
    assertThat(Language.of(builder.accepting(state).buildStrictly()).contains(Word.of("")))
        .isTrue();
  }

  @Test
  void theQuestionsThatReturnABooleanKeepToTheirOptions() {
    Language language = Language.regex("[ab]*a[ab]{12}");
    assertThatThrownBy(() -> language.isAlmost(PREFIX_FREE, LATE))
        .isInstanceOf(LimitException.class);
    assertThatThrownBy(() -> language.isFinite(LATE)).isInstanceOf(LimitException.class);
  }

  @Test
  void aCallThatMeetsALimitLeavesTheWitnessesFitForTheNext() {
    Language language = Language.regex("[ab]*a[ab]{24}");
    Property closed = Property.closed(Relation.SUFFIX);
    Budget budget = Budget.start(Options.defaults().withMaxStates(5000));
    Witnesses witnesses = new Witnesses(language, language.decide(closed), 0, budget);
    assertThatThrownBy(witnesses::words).isInstanceOf(LimitException.class);
    assertThat(witnesses.stream().findFirst().orElseThrow().w().length()).isEqualTo(25);
  }
}
