package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ListingTest {
  @Test
  void wordsComeShortestFirstAndAreCountedAsBruteForceFindsThem() {
    Random random = new Random(1);
    for (int i = 0; i < DefinitionsTest.SAMPLES; i++) {
      Sample sample = i % 2 == 0 ? Sample.randomDfa(random, 6, 3) : Sample.randomNfa(random, 6, 3);
      Language language = sample.language();
      List<Word> expected =
          BruteForce.of("k*", sample.letters()).words().stream()
              .map(Word::of)
              .filter(language::contains)
              .toList();
      int longest = BruteForce.of("k*", sample.letters()).maxLength();
      assertThat(language.stream().takeWhile(word -> word.length() <= longest).toList())
          .isEqualTo(expected);
      // A word as long as the automaton has states goes round a cycle.
      boolean pumps = language.stream().anyMatch(word -> word.length() >= sample.states());
      assertThat(language.count())
          .isEqualTo(pumps ? Optional.empty() : Optional.of(BigInteger.valueOf(expected.size())));
    }
  }

  @Test
  void aHugeLanguageIsCountedAndBegunWithoutListingIt() {
    assertThat(Language.regex("[a-j]{100}").count()).contains(BigInteger.TEN.pow(100));
    assertThat(Language.regex("[ab]*a[ab]{60}").stream().findFirst())
        .contains(Word.of("a".repeat(61)));
    assertThat(Language.regex("(?s)(..){9}|z.{18}|(..){10}").stream().limit(2).map(Word::text))
        .containsExactly("!".repeat(18), "!".repeat(17) + "\"");
  }

  @Test
  void spacesAndControlsComeLast() {
    assertThat(Language.regex("[\\n b-ca]").stream().map(Word::text))
        .containsExactly("a", "b", "c", " ", "\n");
  }
}
