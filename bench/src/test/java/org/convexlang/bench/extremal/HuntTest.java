package org.convexlang.bench.extremal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import org.convexlang.Language;
import org.convexlang.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HuntTest {
  private static final Duration LONG = Duration.ofDays(1);
  private static final Problem OPEN = new Problem(Property.parse("subword-convex"), 4, 2);

  @TempDir Path folder;

  private Hunt.Summary exhaust(Problem problem) throws IOException {
    return new Hunt(problem, new Exhaustive(problem), folder).run(1, 1, LONG);
  }

  @ParameterizedTest
  @MethodSource("org.convexlang.Property#all")
  void theSearchFindsWhatTheEngineDoesOnEveryDfa(Property property) throws IOException {
    int longest = 0;
    for (int code = 0; code < 729 * 8; code++) {
      int[] targets = new int[6];
      for (int i = 0, rest = code / 8; i < 6; i++, rest /= 3) {
        targets[i] = rest % 3;
      }
      longest = Math.max(longest, engineSize(Dfa.of(targets, code % 8, 0), property, 2));
    }
    assertThat(exhaust(new Problem(property, 3, 2)).best().size()).isEqualTo(longest);
  }

  @ParameterizedTest
  @MethodSource("org.convexlang.Property#all")
  void sizesForManySetsAtOnceAreTheEngines(Property property) {
    Random random = new Random(1);
    WitnessSizes sizes = new WitnessSizes(new Problem(property, 7, 3));
    for (int trial = 0; trial < 100; trial++) {
      int[] targets = random.ints(21, 0, 7).toArray();
      long[] accepts = random.longs(7, 0, 8).toArray();
      int expected = 0;
      for (int set = 0; set < 3; set++) {
        long accepting = 0;
        for (int state = 0; state < 7; state++) {
          accepting |= (accepts[state] >> set & 1) << state;
        }
        expected = Math.max(expected, engineSize(Dfa.of(targets, accepting, 0), property, 3));
      }
      sizes.explore(targets);
      assertThat(sizes.longest(accepts)).isEqualTo(expected);
    }
  }

  private static int engineSize(Dfa dfa, Property property, int letters) {
    return Language.of(dfa.toAutomaton(letters))
        .decide(property)
        .witness()
        .map(witness -> witness.w().length())
        .orElse(0);
  }

  /** A class of tables has (n − 1)! members, since a connected DFA has no symmetry. */
  @ParameterizedTest
  @CsvSource({"3, 2, 2", "3, 3, 2", "4, 2, 6"})
  void eachIsomorphismClassIsMetOnce(int states, int letters, int members) throws IOException {
    long connected = 0;
    for (int code = 0; code < Math.pow(states, states * letters); code++) {
      int reached = 1;
      for (int round = 0; round < states; round++) {
        for (int at = 0, rest = code; at < states * letters; at++, rest /= states) {
          reached |= (reached >> at / letters & 1) << rest % states;
        }
      }
      connected += Integer.bitCount(reached) == states ? 1 : 0;
    }
    assertThat(exhaust(new Problem(OPEN.property(), states, letters)).tables())
        .isEqualTo(connected / members);
  }

  @Test
  void shardsAndStopsAddUpToOneRun(@TempDir Path other) throws IOException {
    Hunt hunt = new Hunt(OPEN, new Exhaustive(OPEN), other);
    assertThat(hunt.run(1, 2, Duration.ZERO).unitsDone()).isZero();
    int half = hunt.run(1, 2, LONG).unitsDone();
    Path journal = other.resolve("subword-convex-4x2-exhaustive.1of2.log");
    String text = Files.readString(journal);
    Files.writeString(journal, text.substring(0, text.length() - 4));
    assertThat(hunt.run(1, 2, Duration.ZERO).unitsDone()).isEqualTo(half - 1);
    assertThat(hunt.run(1, 2, LONG).unitsDone()).isEqualTo(half);
    assertThat(hunt.run(2, 2, LONG)).isEqualTo(exhaust(OPEN));
  }

  @Test
  void annealingReachesTheKnownMaximumOfASmallSize() throws IOException {
    assertThat(new Hunt(OPEN, new Annealing(OPEN, 2), folder).run(1, 1, LONG).best().size())
        .isEqualTo(7);
  }
}
