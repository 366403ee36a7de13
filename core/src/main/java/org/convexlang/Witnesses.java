package org.convexlang;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convexlang.internal.automata.Enumeration;
import org.convexlang.internal.automata.LazyDfa;
import org.convexlang.internal.automata.LetterIndex;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.graph.Lasso;
import org.convexlang.internal.graph.ShortestWalk;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.operation.LongList;
import org.convexlang.internal.product.Excerpt;
import org.convexlang.internal.product.ProductGraph;
import org.convexlang.internal.product.ProductNfa;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.Step;
import org.convexlang.internal.product.Track;
import org.convexlang.internal.product.WitnessPath;
import org.convexlang.internal.search.GraphSearch;
import org.convexlang.internal.search.InnerMembers;
import org.jspecify.annotations.Nullable;

/**
 * All the witnesses against one property, by their longest words: the <em>offending words</em> w.
 * Work is done when it is asked for, within the limits that {@link Language#witnesses(Property,
 * Options)} was given. Each call and each stream has the whole timeout, which does not run while
 * they lie idle. They throw {@link LimitException} when a limit is reached. Not safe to share
 * between threads.
 *
 * <pre>{@code
 * Witnesses clashes = Language.words("do", "dog", "done").witnesses(Property.free(Relation.PREFIX));
 * clashes.stream().forEach(System.out::println);
 * }</pre>
 */
public final class Witnesses {
  /** The steps after which infinitely many words are listed from a part of the product. */
  static final long PATIENCE = 32_000_000;

  /** Counting determinises, so unless a state limit is set it stops at about this many subsets. */
  private static final long COUNTING_STATES = 2_000_000;

  /** Offending words for every k from 0 up: x, then k times y, then z. The word y is not empty. */
  public record Pump(Word x, Word y, Word z) {}

  private final Language language;
  private final Decision decision;
  private final long patience;
  private final Budget budget;
  private final LetteredNfa base;
  private final LetterIndex index;
  private final ProductNfa product;
  private final LazyDfa members;
  private @Nullable Language words;

  /** Null before it is needed. */
  private @Nullable ProductGraph graph;

  /** The steps that the budget had spent when the graph was begun. */
  private long spentBefore;

  Witnesses(Language language, Decision decision, long patience, Budget budget) {
    this.patience = patience;
    this.language = language;
    this.decision = decision;
    this.budget = budget;
    this.base = language.reduction().smallest(budget);
    this.index = new LetterIndex(base.letters());
    this.product = spec().reduced(base.nfa(), budget).thinned();
    this.members = new LazyDfa(base.nfa(), budget);
  }

  static Witnesses of(Language language, Property property, Options options, Budget budget) {
    Decision decision = language.decideAll(List.of(property), options, budget).get(0);
    return new Witnesses(language, decision, PATIENCE, budget);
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
      words = Budget.guard(this::build).withAlphabet(language.alphabet());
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
    Iterator<Word> words = Iterators.transform(Budget.guard(this::offending), Word::new);
    return Word.lazily(
        Iterators.transform(
            words,
            w ->
                least != null && least.isMinimal() && least.w().equals(w)
                    ? least
                    : Witness.of(
                        decision.property(),
                        w,
                        new WitnessPath(leastSteps(w).orElseThrow(), base.letters()),
                        least)),
        budget);
  }

  /** Lists every word of the language that lies inside this one and is shorter, shortest first. */
  public Stream<Word> membersInside(Word w) {
    budget.restartClock(0);
    return Word.stream(
        new InnerMembers(
            w.symbols(), index.lettersOf(w.symbols()), spec().properPattern(), members, budget),
        budget);
  }

  /**
   * Returns a pattern that shows the offending words to be infinitely many. There is none if they
   * are not, or if the product is too large to build and the part around the minimal witness has no
   * cycle.
   */
  public Optional<Pump> pump() {
    budget.restartClock(0);
    return decision.finiteness() == Finiteness.INFINITE
        ? Budget.guard(this::findPump)
        : Optional.empty();
  }

  private Optional<Pump> findPump() {
    ProductGraph part =
        expand(patience) ? Objects.requireNonNull(graph) : aroundTheMinimalWitness();
    Function<int[], Word> spell =
        edges -> Word.of(IntStream.of(edges).map(part::letter), base.letters());
    return Lasso.find(part, budget.options().engine(), budget)
        .map(
            lasso ->
                new Pump(
                    spell.apply(lasso.lead()),
                    spell.apply(lasso.loop()),
                    spell.apply(lasso.tail())));
  }

  private Iterator<List<String>> offending() {
    if (decision.verdict() == Verdict.UNKNOWN) {
      throw new LimitException(decision.limit().orElseThrow());
    }
    if (decision.holds() || decision.isAlmost() || expand(patience)) {
      return offendingWords().reduction().words(budget);
    }
    int first =
        decision.witness().filter(Witness::isMinimal).map(least -> least.w().length()).orElse(0);
    LazyDfa subsets = new LazyDfa(Objects.requireNonNull(graph), budget);
    return new Enumeration(subsets, base.letters(), first, budget);
  }

  private Language build() {
    if (decision.holds()) {
      return Language.words();
    }
    if (decision.property().kind() != Kind.CONVERSE_CLOSED
        && LongList.isOne(language.reduction(), budget)) {
      return Language.ofWords(
          Streams.stream(language.reduction().words(budget))
              .map(Word::new)
              .filter(w -> leastSteps(w).isPresent())
              .toList());
    }
    expand(Long.MAX_VALUE);
    return Language.of(
        Automaton.of(
            base.with(Step.words(Objects.requireNonNull(graph), base.nfa().letterCount())),
            SymbolSet.empty()));
  }

  /** Returns whether the whole product is there after this many steps. */
  private boolean expand(long steps) {
    ProductGraph growing = graph;
    if (growing == null) {
      // The one-step product has the same words w, and is the smaller.
      boolean oneStep =
          spec().kind() == Kind.CONVEX && spec().isClassic() && base.nfa().isDeterministic();
      growing =
          new ProductGraph(
              oneStep ? spec().oneStep(base.nfa(), budget) : spec().reduced(base.nfa(), budget),
              budget);
      graph = growing;
      spentBefore = budget.spent();
    }
    return growing.expandUntil(
        steps == Long.MAX_VALUE ? steps : spentBefore + steps, Integer.MAX_VALUE);
  }

  /** The likeliest place for a cycle is beside a path that is known to accept. */
  private ProductGraph aroundTheMinimalWitness() {
    ProductGraph part = new ProductGraph(spec().reduced(base.nfa(), budget), budget);
    Excerpt excerpt = new Excerpt(part, budget);
    excerpt.trace(decision.witness().orElseThrow().steps(index));
    excerpt.grow();
    return part;
  }

  /**
   * Finds the least v and u that make a witness with a word that is, or is not, a member as it must
   * be.
   */
  private Optional<int[]> leastSteps(Word w) {
    Engine chosen = budget.options().engine();
    return GraphSearch.leastSteps(
        product.with(Track.W, Track.spelling(index.lettersOf(w.symbols()))),
        ShortestWalk.suitsJGraphT(chosen, base.nfa().arcCount()) ? chosen : Engine.PACKED,
        budget);
  }

  /** Returns the decision as a line for people. Its form may change. */
  @Override
  public String toString() {
    return "Witnesses: " + decision;
  }

  private ProductSpec spec() {
    return decision.property().spec();
  }
}
