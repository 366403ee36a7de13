package org.convexlang;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The answer for one property: the verdict, the minimal witness, and how many witnesses there are.
 * A limit reached while counting leaves the verdict and the witness as they were found.
 */
public final class Decision implements Result {
  private final Property property;
  private final Verdict verdict;
  private final Finiteness finiteness;
  private final @Nullable Witness witness;
  private final @Nullable Limit limit;
  private final Engine engine;
  private final String route;
  private final int searchedLength;

  Decision(
      Property property,
      Outcome outcome,
      Finiteness finiteness,
      @Nullable Witness witness,
      int searchedLength) {
    this.property = property;
    this.verdict = outcome.verdict();
    this.finiteness = finiteness;
    this.witness = witness;
    this.limit = outcome.limit();
    this.engine = outcome.engine();
    this.route = outcome.route();
    this.searchedLength = searchedLength;
  }

  /** Returns the property that was asked about. */
  public Property property() {
    return property;
  }

  /** Returns whether the language has the property. */
  @Override
  public Verdict verdict() {
    return verdict;
  }

  /** Returns true if the property is proved, and false if it fails or is unknown. */
  @Override
  public boolean holds() {
    return verdict == Verdict.HOLDS;
  }

  /** Returns whether there are no witnesses, finitely many, or infinitely many. */
  public Finiteness finiteness() {
    return finiteness;
  }

  /**
   * Returns true if it is proved that the language is <em>almost</em> convex, almost closed or
   * almost free: there is a witness, and there are only finitely many.
   */
  public boolean isAlmost() {
    return finiteness == Finiteness.FINITE;
  }

  /**
   * Returns the witness with the least |w|, then |v|, then |u|, if the property fails. If a limit
   * came before that was found, or for a {@link Grammar}'s subword-freeness, it is a witness that
   * {@linkplain Witness#isMinimal may not be minimal}. A grammar's is left out, with a limit named,
   * if it is too long to spell.
   */
  public Optional<Witness> witness() {
    return Optional.ofNullable(witness);
  }

  /** Returns the limit that left the verdict, the minimal witness or the finiteness unknown. */
  @Override
  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  /**
   * Returns a length within which there is no witness, where a {@link Grammar}'s verdict is
   * unknown.
   */
  public OptionalInt searchedLength() {
    return searchedLength == 0 ? OptionalInt.empty() : OptionalInt.of(searchedLength);
  }

  /** Returns {@link Engine#PACKED} if packed arrays did any of the search, or else the graph. */
  @Override
  public Engine engine() {
    return engine;
  }

  /**
   * Returns the name of the route that gave the verdict: {@code graph} for JGraphT's, {@code
   * implication} if it follows from another property's, and {@code none} if there is no verdict.
   * Later releases may add and remove names.
   */
  @Override
  public String route() {
    return route;
  }

  /** Decisions are equal if they say the same, whichever engine and route found it out. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Decision that
        && property.equals(that.property)
        && verdict == that.verdict
        && finiteness == that.finiteness
        && Objects.equals(witness, that.witness)
        && limit == that.limit
        && searchedLength == that.searchedLength;
  }

  @Override
  public int hashCode() {
    return Objects.hash(property, verdict, finiteness, witness, limit);
  }

  /** Returns the answer as a line for people. Its form may change. */
  @Override
  public String toString() {
    String stopped = Outcome.describe(limit());
    return switch (verdict) {
      case HOLDS -> property + " holds";
      case FAILS -> property + " fails" + (witness == null ? "" : ": " + witness) + stopped;
      case UNKNOWN -> property + " is unknown" + stopped;
    };
  }
}
