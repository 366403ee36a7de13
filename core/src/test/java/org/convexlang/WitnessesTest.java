package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.operation.LongList;
import org.convexlang.internal.operation.OffendingWords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WitnessesTest {
  private static final Property PREFIX_FREE = Property.free(Relation.PREFIX);

  @Test
  void everyOffendingWordIsListedWithItsLeastWitnessAndCountedOrPumped() {
    Random random = new Random(1);
    for (int i = 0; i < DefinitionsTest.SAMPLES / 10; i++) {
      Sample sample = i % 2 == 0 ? Sample.randomDfa(random, 6, 2) : Sample.randomNfa(random, 5, 2);
      ClosureOracle oracle = new ClosureOracle(sample);
      for (Map.Entry<Relation, String> relation : Reference.PATTERNS.entrySet()) {
        for (Kind kind : Kind.values()) {
          check(
              sample,
              oracle,
              Property.of(relation.getKey(), kind),
              relation.getValue(),
              i % 4 < 2 ? 0 : OffendingWords.PATIENCE);
        }
      }
    }
  }

  /** With no patience, infinitely many words are listed from a product that grows on demand. */
  private static void check(
      Sample sample, ClosureOracle oracle, Property property, String relation, long patience) {
    Language language = sample.language();
    BruteForce bruteForce = BruteForce.of(relation, sample.letters());
    Witnesses witnesses =
        new Witnesses(
            language, language.decide(property), patience, Budget.start(Options.defaults()));
    Map<String, List<Integer>> listed = new LinkedHashMap<>();
    witnesses.stream()
        .takeWhile(witness -> witness.w().length() <= bruteForce.maxLength())
        .forEach(
            witness ->
                listed.put(
                    witness.w().text(), IntStream.of(Reference.lengths(witness)).boxed().toList()));
    assertThat(listed)
        .as("%s in %s", property, sample)
        .containsExactlyEntriesOf(
            bruteForce.leastByWord(bruteForce.members(oracle::accepts), property.kind()));
    dk.brics.automaton.Automaton offending = oracle.offending(relation, property.kind());
    assertThat(witnesses.pump().isPresent()).isEqualTo(!offending.isFinite());
    witnesses
        .pump()
        .ifPresent(
            pump -> {
              assertThat(pump.y().length()).isPositive();
              assertThat(List.of(0, 1, 5))
                  .allMatch(
                      k ->
                          offending.run(
                              pump.x().text() + pump.y().text().repeat(k) + pump.z().text()));
            });
    assertThat(witnesses.count().map(BigInteger::intValue))
        .isEqualTo(Optional.ofNullable(offending.getFiniteStrings()).map(Set::size));
    assertThat(witnesses.words().alphabet()).isEqualTo(language.alphabet());
  }

  static List<Property> builtInProperties() {
    return Reference.PROPERTIES.subList(0, 24);
  }

  @ParameterizedTest
  @MethodSource("builtInProperties")
  void aLongListIsTakenWordByWordWithTheSameResult(Property property) {
    Set<String> words = Sample.longList(new Random(2));
    Language list = Language.words(words);
    assertThat(LongList.isOne(list.reduction(), Budget.start(Options.defaults()))).isTrue();
    Pattern relation = Pattern.compile(Reference.PATTERNS.get(property.relation()));
    Witnesses witnesses = list.witnesses(property);
    for (String word : words) {
      assertThat(witnesses.membersInside(Word.of(word)).map(Word::text).toList())
          .isSortedAccordingTo(Comparator.comparingInt(String::length))
          .containsExactlyInAnyOrderElementsOf(
              BruteForce.inside(word, relation).filter(words::contains).toList());
    }
    if (property.kind() != Kind.CONVERSE_CLOSED) {
      Predicate<String> isMiddle =
          v ->
              switch (property.kind()) {
                case CONVEX ->
                    !words.contains(v) && BruteForce.inside(v, relation).anyMatch(words::contains);
                case CLOSED -> !words.contains(v);
                default -> words.contains(v);
              };
      assertThat(witnesses.stream().map(witness -> witness.w().text()))
          .containsExactlyInAnyOrderElementsOf(
              words.stream()
                  .filter(w -> BruteForce.inside(w, relation).anyMatch(isMiddle))
                  .toList());
    }
  }

  @Test
  void wordsAreCountedBySymbolWithoutListingThem() {
    assertThat(Language.regex("[0-9]{30}|[0-4]").witnesses(PREFIX_FREE).count())
        .contains(BigInteger.TEN.pow(29).multiply(BigInteger.valueOf(5)));
  }

  @Test
  void theFirstWitnessesComeWhereDeterminisingExplodes() {
    Witnesses witnesses =
        Language.regex("[ab]*a[ab]{40}").witnesses(Property.closed(Relation.PREFIX));
    assertThat(witnesses.stream().limit(3).map(witness -> witness.w().length()))
        .containsExactly(41, 41, 41);
  }

  @Test
  void onlyTheFirstWitnessesAreMinimal() {
    assertThat(
            Language.words("a", "ab", "ac", "abc").witnesses(PREFIX_FREE).stream()
                .map(Witness::isMinimal))
        .containsExactly(true, true, false);
  }
}
