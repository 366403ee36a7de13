package org.convexlang;

import com.google.common.collect.Iterators;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.operation.OffendingWords;
import org.jspecify.annotations.Nullable;

/**
 * All the witnesses against one property, by their longest words: the <em>offending words</em> w.
 * Work is done when it is asked for, within the limits that {@link Language#witnesses(Property,
 * Options)} was given. Each call and each stream has the whole timeout, which does not run while
 * they lie idle, unless the options have a {@linkplain Options#startingNow deadline}. They throw
 * {@link LimitException} when a limit is reached. Not safe to share between threads.
 *
 * <pre>{@code
 * Witnesses clashes = Language.words("do", "dog", "done").witnesses(Property.free(Relation.PREFIX));
 * clashes.stream().forEach(System.out::println);
 * }</pre>
 */
public final class Witnesses {
  /** Counting determinises, so unless a state limit is set it stops at about this many subsets. */
  private static final long COUNTING_STATES = 2_000_000;

  /** Offending words for every k from 0 up: x, then k times y, then z. The word y is not empty. */
  public record Pump(Word x, Word y, Word z) {}

  private final Language language;
  private final Decision decision;
  private final Budget budget;
  private final long patience;

  /** Null after a limit, which may have left the product half made. */
  private @Nullable OffendingWords search;

  private @Nullable Language words;

  Witnesses(Language language, Decision decision, long patience, Budget budget) {
    this.language = language;
    this.decision = decision;
    this.budget = budget;
    this.patience = patience;
    search();
  }

  static Witnesses of(Language language, Property property, Options options, Budget budget) {
    Decision decision = language.decideAll(List.of(property), options, budget).get(0);
    return new Witnesses(language, decision, OffendingWords.PATIENCE, budget);
  }

  /** Returns the verdict, the minimal witness, and whether there are finitely many. */
  public Decision decision() {
    return decision;
  }

  /** Returns the offending words as a language over the same alphabet. */
  public Language words() {
    budget.restartClock(0);
    return offendingWords();
  }

  private Language offendingWords() {
    if (words == null) {
      words = guard(this::build).withAlphabet(language.alphabet());
    }
    return words;
  }

  /**
   * Returns the number of offending words, found without listing them, or nothing if it is
   * infinite.
   */
  public Optional<BigInteger> count() {
    if (decision.finiteness() == Finiteness.UNKNOWN) {
      throw new LimitException(decision.limit().orElseThrow());
    }
    if (decision.finiteness() == Finiteness.INFINITE) {
      return Optional.empty();
    }
    Language offending = words();
    return offending
        .reduction()
        .count(budget.cappedByDefault(COUNTING_STATES + 4L * offending.automaton().stateCount()));
  }

  /**
   * Lists a witness for each offending word, lazily and in the order of {@link Language#stream}.
   * Each has the least |v|, and then |u|, that its w allows.
   */
  public Stream<Witness> stream() {
    Witness least = decision.witness().orElse(null);
    budget.restartClock(0);
    Iterator<Word> words = Iterators.transform(guarded(guard(this::offending)), Word::new);
    return Word.lazily(
        Iterators.transform(
            words,
            w ->
                least != null && least.isMinimal() && least.w().equals(w)
                    ? least
                    : Witness.of(
                        decision.property(),
                        w,
                        guard(() -> search().leastWitness(w.symbols())).orElseThrow(),
                        least)),
        budget);
  }

  /** Lists every word of the language that lies inside this one and is shorter, shortest first. */
  public Stream<Word> membersInside(Word w) {
    budget.restartClock(0);
    return Word.stream(guarded(guard(() -> search().membersInside(w.symbols()))), budget);
  }

  /**
   * Returns a pattern that shows the offending words to be infinitely many. There is none if they
   * are not, or if the product is too large to build and the part around the minimal witness has no
   * cycle.
   */
  public Optional<Pump> pump() {
    budget.restartClock(0);
    return decision.finiteness() == Finiteness.INFINITE ? guard(this::findPump) : Optional.empty();
  }

  private Optional<Pump> findPump() {
    return search()
        .pump(() -> decision.witness().orElseThrow().steps(search().index()))
        .map(parts -> new Pump(parts.get(0), parts.get(1), parts.get(2)));
  }

  private Iterator<List<String>> offending() {
    if (decision.verdict() == Verdict.UNKNOWN) {
      throw new LimitException(decision.limit().orElseThrow());
    }
    if (decision.holds() || decision.isAlmost() || search().isSoonBuilt()) {
      return offendingWords().reduction().words(budget);
    }
    return search()
        .listLazily(
            decision
                .witness()
                .filter(Witness::isMinimal)
                .map(least -> least.w().length())
                .orElse(0));
  }

  private Language build() {
    if (decision.holds()) {
      return Language.words();
    }
    return search()
        .ofALongList()
        .map(Language::ofWords)
        .orElseGet(() -> Language.of(Automaton.of(search().automaton(), SymbolSet.empty())));
  }

  private OffendingWords search() {
    if (search == null) {
      search =
          new OffendingWords(language.reduction(), decision.property().spec(), patience, budget);
    }
    return search;
  }

  /** Runs work on the search. If it meets a limit, the next call begins a new search. */
  private <T> T guard(Supplier<T> work) {
    try {
      return Budget.guard(work);
    } catch (LimitException e) {
      search = null;
      throw e;
    }
  }

  private <T> Iterator<T> guarded(Iterator<T> items) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return guard(items::hasNext);
      }

      @Override
      public T next() {
        return guard(items::next);
      }
    };
  }

  /** Returns the decision as a line for people. Its form may change. */
  @Override
  public String toString() {
    return "Witnesses: " + decision;
  }
}
