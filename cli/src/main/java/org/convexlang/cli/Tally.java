package org.convexlang.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.convexlang.Finiteness;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.Witnesses;
import org.convexlang.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a property's witnesses before they are listed.
 *
 * @param witnesses null if a limit was reached before the search could start
 * @param first the start of the list
 * @param count empty if the offending words are infinitely many, or a limit kept them from being
 *     counted
 */
record Tally(
    Property property,
    Verdict verdict,
    boolean isInfinite,
    @Nullable Witnesses witnesses,
    List<Witness> first,
    Optional<BigInteger> count,
    Optional<Witnesses.Pump> pump,
    @Nullable Limit limit) {

  /** Lists so many witnesses. Those that are in hand need no more work. */
  Iterator<Witness> list(long most) {
    return witnesses == null || most <= first.size() || limit == Limit.TIME
        ? first.iterator()
        : witnesses.stream().limit(most).iterator();
  }

  static Tally of(Loaded input, Property property, long wanted, Options options)
      throws InputException {
    Witnesses witnesses = null;
    Optional<BigInteger> count = Optional.empty();
    Optional<Witnesses.Pump> pump = Optional.empty();
    List<Witness> first = new ArrayList<>();
    Limit limit = null;
    try {
      witnesses = input.language(options).witnesses(property, options);
      // Counting may use up the time, and these should not be lost with it.
      witnesses.stream().limit(wanted).forEach(first::add);
      count = witnesses.count();
      pump = witnesses.pump();
    } catch (LimitException e) {
      limit = e.limit();
    }
    Verdict verdict = witnesses == null ? Verdict.UNKNOWN : witnesses.decision().verdict();
    boolean isInfinite =
        witnesses != null && witnesses.decision().finiteness() == Finiteness.INFINITE;
    return new Tally(property, verdict, isInfinite, witnesses, first, count, pump, limit);
  }
}
