package org.convexlang.cli;

import java.math.BigInteger;
import java.util.Optional;
import org.convexlang.Finiteness;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.Witnesses;
import org.convexlang.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a property's witnesses before they are listed.
 *
 * @param witnesses null if a limit was reached before the search could start
 * @param count empty if the offending words are infinitely many, or a limit kept them from being
 *     counted
 */
record Tally(
    Property property,
    Verdict verdict,
    boolean isInfinite,
    @Nullable Witnesses witnesses,
    Optional<BigInteger> count,
    Optional<Witnesses.Pump> pump,
    @Nullable Limit limit) {

  static Tally of(Loaded input, Property property, Options options) throws InputException {
    Witnesses witnesses = null;
    Optional<BigInteger> count = Optional.empty();
    Optional<Witnesses.Pump> pump = Optional.empty();
    Limit limit = null;
    try {
      witnesses = input.language(options).witnesses(property, options);
      count = witnesses.count();
      pump = witnesses.pump();
    } catch (LimitException e) {
      limit = e.limit();
    }
    Verdict verdict = witnesses == null ? Verdict.UNKNOWN : witnesses.decision().verdict();
    boolean isInfinite =
        witnesses != null && witnesses.decision().finiteness() == Finiteness.INFINITE;
    return new Tally(property, verdict, isInfinite, witnesses, count, pump, limit);
  }
}
