package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.convexlang.Relation.PREFIX;
import static org.convexlang.Relation.SUFFIX;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final Property SUFFIX_FREE = Property.free(SUFFIX);

  private final Language longWitness = Language.regex("bb(a{100})+|b(a{101})+");

  private void assertUnknown(Options options, Limit limit) {
    Decision decision = longWitness.decide(SUFFIX_FREE, options);
    assertThat(decision.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(decision.finiteness()).isEqualTo(Finiteness.UNKNOWN);
    assertThat(decision.witness()).isEmpty();
    assertThat(decision.limit()).contains(limit);
  }

  @Test
  void eachLimitIsNamedAndLeavesTheLanguageUsable() {
    assertUnknown(Options.defaults().withTimeout(Duration.ZERO), Limit.TIME);
    assertUnknown(Options.defaults().withMaxMemory(100), Limit.MEMORY);
    assertUnknown(Options.defaults().withMaxMemory(100_000), Limit.MEMORY);
    assertUnknown(Options.defaults().withMaxStates(1000), Limit.STATES);
    assertThat(longWitness.decide(SUFFIX_FREE).verdict()).isEqualTo(Verdict.FAILS);
  }

  @Test
  void anInterruptedThreadGetsUnknownAndKeepsItsFlag() {
    Thread.currentThread().interrupt();
    try {
      assertUnknown(Options.defaults(), Limit.INTERRUPTED);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aVerdictSurvivesALimitReachedWhileCounting() {
    Decision decision =
        Language.regex("a|aa|b{500}c*d")
            .decide(Property.free(PREFIX), Options.defaults().withMaxStates(50));
    assertThat(decision.witness().orElseThrow().w().text()).isEqualTo("aa");
    assertThat(decision.finiteness()).isEqualTo(Finiteness.UNKNOWN);
    assertThat(decision.limit()).contains(Limit.STATES);
  }

  @Test
  void freenessOfAnNfaNeedsNoSubsets() {
    Language exponential = Language.regex("[ab]*a[ab]{60}c");
    Options quadratic = Options.defaults().withMaxStates(4 * 63 * 63);
    assertThat(exponential.decide(Property.free(PREFIX), quadratic).holds()).isTrue();
    assertThat(Reference.lengths(exponential.decide(SUFFIX_FREE, quadratic)))
        .containsExactly(63, 62);
  }

  @Test
  void anNfaWithTooManySubsetsStillGetsItsVerdictsAndMinimalWitnesses() {
    Language exponential = Language.regex("[ab]*a[ab]{50}c");
    Options modest = Options.defaults().withMaxStates(100_000);
    assertThat(exponential.decide(Property.convex(Relation.FACTOR), modest).holds()).isTrue();
    assertThat(Reference.lengths(exponential.decide(Property.convex(Relation.SUBWORD), modest)))
        .containsExactly(54, 53, 52);
  }

  @Test
  void aConstructionPastALimitThrows() {
    Options small = Options.defaults().withMaxStates(1000);
    assertThatExceptionOfType(LimitException.class)
        .isThrownBy(() -> longWitness.product(SUFFIX_FREE, small))
        .matches(e -> e.limit() == Limit.STATES);
    assertThatExceptionOfType(LimitException.class)
        .isThrownBy(() -> Language.regex("[ab]*a[ab]{60}").minimalDfa(small));
  }
}
