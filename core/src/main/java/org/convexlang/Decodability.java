package org.convexlang;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.convexlang.internal.codes.TwoFactorisations;
import org.convexlang.internal.product.WitnessPath;
import org.convexlang.internal.text.WordSpelling;
import org.jspecify.annotations.Nullable;

/**
 * Whether a language is a uniquely decodable code: whether no word splits into its words in two
 * ways.
 *
 * <pre>{@code
 * Language.words("0", "01", "10").decodability().ambiguity().ifPresent(System.out::println);
 * }</pre>
 */
public final class Decodability implements Result {
  private final @Nullable Ambiguity ambiguity;
  private final Outcome outcome;

  /** A word and two different lists of the language's words that make it. */
  public record Ambiguity(Word word, List<Word> first, List<Word> second) {
    /** Copies the lists. */
    public Ambiguity {
      first = List.copyOf(first);
      second = List.copyOf(second);
    }

    /** Returns a sentence for people. Its form may change. */
    @Override
    public String toString() {
      return WordSpelling.quoted(word, word) + " is both " + spell(first) + " and " + spell(second);
    }

    private String spell(List<Word> factors) {
      return factors.stream()
          .map(factor -> WordSpelling.quoted(factor, word))
          .collect(Collectors.joining(" + "));
    }
  }

  /** Takes the path of a word with two factorisations, whose readers are the cuts. */
  Decodability(Outcome outcome, @Nullable WitnessPath path) {
    this.outcome = outcome;
    this.ambiguity = path == null ? null : spelledBy(path);
  }

  private static Ambiguity spelledBy(WitnessPath path) {
    Word word = Word.of(path);
    return word.length() == 0
        ? new Ambiguity(word, List.of(word), List.of(word, word))
        : new Ambiguity(
            word,
            cut(word, path, TwoFactorisations.FIRST_CUTS),
            cut(word, path, TwoFactorisations.SECOND_CUTS));
  }

  private static List<Word> cut(Word word, WitnessPath path, int mark) {
    List<Word> factors = new ArrayList<>();
    for (int start = 0, end = 1; end <= word.length(); end++) {
      if (end == word.length() || (path.reader(end) & mark) != 0) {
        factors.add(new Word(word.symbols().subList(start, end)));
        start = end;
      }
    }
    return factors;
  }

  /** Returns whether the language is uniquely decodable. One that has ε is not. */
  @Override
  public Verdict verdict() {
    return outcome.verdict();
  }

  /** Returns a shortest word with two factorisations, if there is one. */
  public Optional<Ambiguity> ambiguity() {
    return Optional.ofNullable(ambiguity);
  }

  /** Returns the limit that left the verdict unknown. */
  @Override
  public Optional<Limit> limit() {
    return Optional.ofNullable(outcome.limit());
  }

  /**
   * Returns the search that gave the verdict: {@code graph} for JGraphT's, {@code packed}, or
   * {@code none}.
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
    return other instanceof Decodability that
        && Objects.equals(ambiguity, that.ambiguity)
        && limit().equals(that.limit());
  }

  @Override
  public int hashCode() {
    return Objects.hash(ambiguity, limit());
  }

  /** Returns the answer as a line for people. Its form may change. */
  @Override
  public String toString() {
    return "uniquely-decodable "
        + (verdict() == Verdict.UNKNOWN
            ? "is unknown" + Outcome.describe(limit())
            : ambiguity != null ? "fails: " + ambiguity : "holds");
  }
}
