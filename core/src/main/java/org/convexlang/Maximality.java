package org.convexlang;

import java.util.Objects;
import java.util.Optional;
import org.convexlang.internal.text.WordSpelling;
import org.jspecify.annotations.Nullable;

/**
 * Whether a language is free, and would not stay so with any other word over its alphabet.
 *
 * <pre>{@code
 * Language.words("0", "10").maximality(Relation.PREFIX).addable().ifPresent(System.out::println); // 11
 * }</pre>
 */
public final class Maximality implements Result {
  private final Decision freeness;
  private final @Nullable Word addable;
  private final Outcome outcome;

  /** Takes the outcome of the search for a word to add, or that of freeness if there was none. */
  Maximality(Decision freeness, Outcome outcome, @Nullable Word addable) {
    this.freeness = freeness;
    this.outcome = outcome;
    this.addable = addable;
  }

  /**
   * Returns whether the language is maximal. It fails if it is not free, or a word could be added.
   */
  @Override
  public Verdict verdict() {
    return outcome.verdict();
  }

  /** Returns whether the language is free at all, with a witness if it is not. */
  public Decision freeness() {
    return freeness;
  }

  /** Returns a shortest word that could be added, if the language is free and not maximal. */
  public Optional<Word> addable() {
    return Optional.ofNullable(addable);
  }

  /** Returns the limit that left the verdict unknown. */
  @Override
  public Optional<Limit> limit() {
    return verdict() == Verdict.UNKNOWN ? Optional.ofNullable(outcome.limit()) : Optional.empty();
  }

  /**
   * Returns the route that gave the verdict. For a free language it is the search for a word to
   * add: {@code graph} for JGraphT's, or {@code packed}. For any other it is that of {@link
   * #freeness}.
   */
  @Override
  public String route() {
    return outcome.route();
  }

  @Override
  public Engine engine() {
    return outcome.engine();
  }

  /** Two answers are equal if they say the same, whichever route found it out. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Maximality that
        && freeness.equals(that.freeness)
        && Objects.equals(addable, that.addable)
        && limit().equals(that.limit());
  }

  @Override
  public int hashCode() {
    return Objects.hash(freeness, addable, limit());
  }

  /** Returns the answer as a line for people. Its form may change. */
  @Override
  public String toString() {
    String cause =
        addable != null
            ? WordSpelling.quoted(addable, addable) + " could be added"
            : "the language is not "
                + freeness.property()
                + freeness.witness().map(witness -> ", since " + witness).orElse("");
    return "maximal-"
        + freeness.property()
        + switch (verdict()) {
          case HOLDS -> " holds";
          case FAILS -> " fails: " + cause;
          case UNKNOWN -> " is unknown" + Outcome.describe(limit());
        };
  }
}
