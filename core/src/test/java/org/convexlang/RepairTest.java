package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convexlang.Repair.Keep;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.operation.LongList;
import org.junit.jupiter.api.Test;

class RepairTest {
  private static final List<String> SHORT_WORDS = BruteForce.of("k*", 2).words().subList(0, 127);

  /**
   * Applies the definitions to a finite language. Words above it are sought among the short ones.
   */
  private static Set<String> repaired(Set<String> words, Property property, Keep keep) {
    Pattern relation = Pattern.compile(Reference.PATTERNS.get(property.relation()));
    Set<String> result = new HashSet<>(words);
    for (boolean grew = true; grew; ) {
      Set<String> members = Set.copyOf(result);
      Set<String> below =
          members.stream()
              .flatMap(word -> BruteForce.inside(word, relation))
              .collect(Collectors.toSet());
      Predicate<String> isAbove =
          word -> BruteForce.inside(word, relation).anyMatch(members::contains);
      grew =
          switch (property.kind()) {
            case CLOSED -> result.addAll(below);
            case CONVEX -> result.addAll(below.stream().filter(isAbove).toList());
            case CONVERSE_CLOSED -> result.addAll(SHORT_WORDS.stream().filter(isAbove).toList());
            case FREE -> result.removeIf(keep == Keep.SHORTEST ? isAbove : below::contains);
          };
    }
    return result;
  }

  private static Set<String> shortWords(Language language) {
    return language.stream()
        .takeWhile(word -> word.length() <= 6)
        .map(Word::text)
        .collect(Collectors.toSet());
  }

  private static void check(Set<String> words, Language language, Property property, Keep keep) {
    Repair repair = language.repair(property, keep, Options.defaults());
    Set<String> expected = repaired(words, property, keep);
    assertThat(shortWords(repair.language())).as("%s of %s", property, words).isEqualTo(expected);
    assertThat(shortWords(repair.added()))
        .isEqualTo(
            expected.stream().filter(word -> !words.contains(word)).collect(Collectors.toSet()));
    assertThat(shortWords(repair.removed()))
        .isEqualTo(
            words.stream().filter(word -> !expected.contains(word)).collect(Collectors.toSet()));
  }

  @Test
  void aFiniteLanguageIsRepairedAsTheDefinitionsSay() {
    Random random = new Random(1);
    for (int i = 0; i < DefinitionsTest.SAMPLES / 10; i++) {
      Set<String> words =
          random
              .ints(random.nextInt(5), 0, 2 << random.nextInt(1, 6))
              .mapToObj(SHORT_WORDS::get)
              .collect(Collectors.toSet());
      Language language = Language.words(words).withAlphabet(SymbolSet.of("a", "b"));
      for (Property property : Reference.PROPERTIES) {
        // The words above a language need not be regular for a relation of one's own.
        if (property.kind() != Kind.CONVERSE_CLOSED
            || Relation.builtIn().contains(property.relation())) {
          check(words, language, property, Keep.values()[i % 2]);
        }
      }
    }
  }

  @Test
  void aLongListIsRepairedWordByWordWithTheSameResult() {
    Set<String> words = Sample.longList(new Random(2));
    Language list = Language.words(words);
    assertThat(LongList.isOne(list.reduction(), Budget.start(Options.defaults()))).isTrue();
    for (Relation relation : Reference.PATTERNS.keySet()) {
      Stream.of(Keep.values()).forEach(keep -> check(words, list, Property.free(relation), keep));
    }
  }

  @Test
  void aRepairedLanguageHasThePropertyAndASecondRepairChangesNothing() {
    Random random = new Random(3);
    for (int i = 0; i < DefinitionsTest.SAMPLES / 3; i++) {
      Sample sample = i % 2 == 0 ? Sample.randomDfa(random, 6, 2) : Sample.randomNfa(random, 5, 2);
      Language language = sample.language();
      ClosureOracle oracle = new ClosureOracle(sample);
      for (Property property : Reference.PROPERTIES.subList(0, 16)) {
        Keep keep = Keep.values()[random.nextInt(2)];
        Language repaired = language.repair(property, keep, Options.defaults()).language();
        dk.brics.automaton.Automaton expected =
            oracle.repaired(Reference.PATTERNS.get(property.relation()), property.kind(), keep);
        assertThat(SHORT_WORDS)
            .as("%s of %s", property, sample)
            .allMatch(word -> repaired.contains(Word.of(word)) == expected.run(word));
        assertThat(repaired.decide(property).holds()).isTrue();
        assertThat(repaired.alphabet()).isEqualTo(language.alphabet());
        assertThat(repaired.automaton().stateCount()).isEqualTo(repaired.minimalDfa().stateCount());
        Repair again = repaired.repair(property, keep, Options.defaults());
        assertThat(
                Stream.concat(again.added().stream().limit(1), again.removed().stream().limit(1)))
            .isEmpty();
      }
    }
  }

  @Test
  void aClosureThatIsNotRegularOrTooLargeMeetsALimit() {
    Property growing = Property.converseClosed(Relation.of("ends", "drop keep* drop"));
    assertThatThrownBy(
            () ->
                Language.words("c")
                    .withAlphabet(SymbolSet.of("a"))
                    .repair(growing, Keep.SHORTEST, Options.defaults().withMaxStates(2000)))
        .isInstanceOf(LimitException.class);
    assertThatThrownBy(
            () ->
                Language.regex("a[ab]{30}")
                    .repair(
                        Property.parse("left-ideal"),
                        Keep.SHORTEST,
                        Options.defaults().withMaxStates(2000)))
        .isInstanceOf(LimitException.class);
  }
}
