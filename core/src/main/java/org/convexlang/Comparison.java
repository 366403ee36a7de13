package org.convexlang;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.WitnessPath;
import org.convexlang.internal.route.Inclusion;
import org.convexlang.internal.route.Plan;
import org.convexlang.internal.route.Problem;
import org.convexlang.internal.text.WordSpelling;
import org.jspecify.annotations.Nullable;

/**
 * How the words of one language relate to those of another, with a shortest word from each
 * difference.
 *
 * <pre>{@code
 * Language.regex("a*").compare(Language.regex("a+")).onlyFirst().ifPresent(System.out::println); // ε
 * }</pre>
 */
public final class Comparison implements Result {
  /** How the first language relates to the second. */
  public enum Containment {
    /** They have the same words. */
    EQUAL,
    /** The second has all the words of the first, and more. */
    SUBSET,
    /** The first has all the words of the second, and more. */
    SUPERSET,
    /** Each has a word that the other lacks. */
    INCOMPARABLE,
    /** A limit came before both inclusions were decided. */
    UNKNOWN
  }

  private final Direction first;
  private final Direction second;

  /** Whether one language lies within the other, and if not, a word that only the one has. */
  private record Direction(Outcome outcome, @Nullable Word word) {
    static Direction of(Problem inclusion, UnaryOperator<WitnessPath> decoding, Options options) {
      WitnessPath path = inclusion.finding().witness();
      return new Direction(
          Outcome.of(inclusion, options), path == null ? null : Word.of(decoding.apply(path)));
    }

    Verdict inclusion() {
      return outcome.verdict();
    }

    @Nullable Limit limit() {
      return outcome.limit();
    }

    /** Returns what is said, without the route that found it out. */
    List<Object> value() {
      return List.of(inclusion(), Optional.ofNullable(word), Optional.ofNullable(limit()));
    }
  }

  private Comparison(Direction first, Direction second) {
    this.first = first;
    this.second = second;
  }

  static Comparison of(Reduction first, Reduction second, Options options) {
    return of(first, second, UnaryOperator.identity(), options);
  }

  /** Takes the way from a path of the automata to the word that it stands for. */
  static Comparison of(
      Reduction first, Reduction second, UnaryOperator<WitnessPath> decoding, Options options) {
    List<Problem> both = decide(first, second, true, Plan.Goal.MINIMAL_WITNESS, options);
    return new Comparison(
        Direction.of(both.get(0), decoding, options), Direction.of(both.get(1), decoding, options));
  }

  /**
   * Returns whether the first lies within the second, and if asked the reverse, or throws {@link
   * LimitException}.
   */
  static boolean isWithin(Reduction first, Reduction second, boolean isBothWays, Options options) {
    Limit limit = null;
    for (Problem inclusion : decide(first, second, isBothWays, Plan.Goal.VERDICT, options)) {
      if (inclusion.finding().verdict() == Verdict.FAILS) {
        return false;
      }
      limit = limit != null ? limit : inclusion.limit();
    }
    if (limit != null) {
      throw new LimitException(limit);
    }
    return true;
  }

  private static List<Problem> decide(
      Reduction first, Reduction second, boolean isBothWays, Plan.Goal goal, Options options) {
    Plan plan = Plan.of(options.engine()).withGoal(goal);
    return Inclusion.decide(
        first, second, isBothWays, plan, options.watch(Budget.start(options), null));
  }

  /**
   * Returns whether the languages are equal. That fails as soon as one has a word that the other
   * lacks, even if a limit has left the {@link #containment} unknown.
   */
  @Override
  public Verdict verdict() {
    return deciding().verdict();
  }

  /**
   * Returns the outcome of a direction that fails, or else of one that is unknown, or else of
   * either.
   */
  private Outcome deciding() {
    return (first.inclusion() == Verdict.HOLDS
                || (first.inclusion() == Verdict.UNKNOWN && second.inclusion() == Verdict.FAILS)
            ? second
            : first)
        .outcome();
  }

  @Override
  public String route() {
    return deciding().route();
  }

  @Override
  public Engine engine() {
    return first.outcome().engine() == Engine.PACKED ? Engine.PACKED : second.outcome().engine();
  }

  /** Returns how the first language relates to the second. */
  public Containment containment() {
    if (first.inclusion() == Verdict.UNKNOWN || second.inclusion() == Verdict.UNKNOWN) {
      return Containment.UNKNOWN;
    } else if (first.inclusion() == Verdict.HOLDS) {
      return second.inclusion() == Verdict.HOLDS ? Containment.EQUAL : Containment.SUBSET;
    }
    return second.inclusion() == Verdict.HOLDS ? Containment.SUPERSET : Containment.INCOMPARABLE;
  }

  /**
   * Returns a word that only the first language has. It is a shortest, unless a {@link #limit} is
   * named.
   */
  public Optional<Word> onlyFirst() {
    return Optional.ofNullable(first.word());
  }

  /**
   * Returns a word that only the second language has. It is a shortest, unless a {@link #limit} is
   * named.
   */
  public Optional<Word> onlySecond() {
    return Optional.ofNullable(second.word());
  }

  /** Returns the limit that left an inclusion undecided, or a word not shown to be a shortest. */
  @Override
  public Optional<Limit> limit() {
    return Optional.ofNullable(first.limit() != null ? first.limit() : second.limit());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Comparison that
        && first.value().equals(that.first.value())
        && second.value().equals(that.second.value());
  }

  @Override
  public int hashCode() {
    return Objects.hash(first.value(), second.value());
  }

  /** Returns the answer as a line for people. Its form may change. */
  @Override
  public String toString() {
    return containment().name().toLowerCase(Locale.ROOT)
        + onlyFirst()
            .map(word -> "; only the first has " + WordSpelling.quoted(word, word))
            .orElse("")
        + onlySecond()
            .map(word -> "; only the second has " + WordSpelling.quoted(word, word))
            .orElse("")
        + Outcome.describe(limit());
  }
}
