package org.convexlang.internal.operation;

import com.google.common.collect.Streams;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.convexlang.Engine;
import org.convexlang.Kind;
import org.convexlang.Word;
import org.convexlang.internal.automata.Enumeration;
import org.convexlang.internal.automata.LazyDfa;
import org.convexlang.internal.automata.LetterIndex;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.graph.Lasso;
import org.convexlang.internal.graph.ShortestWalk;
import org.convexlang.internal.limit.Budget;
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
 * Finds the longest words w of all the witnesses against one property. They are the words that the
 * product accepts. It is built only as far as each question needs, and kept for the next.
 */
public final class OffendingWords {
  /** The steps after which infinitely many words are listed from a part of the product. */
  public static final long PATIENCE = 32_000_000;

  private final Reduction language;
  private final ProductSpec spec;
  private final long patience;
  private final Budget budget;
  private final LetteredNfa base;
  private final LetterIndex index;
  private final ProductNfa product;
  private final LazyDfa members;

  /** Null before it is needed. */
  private @Nullable ProductGraph graph;

  /** The steps that the budget had spent when the graph was begun. */
  private long spentBefore;

  public OffendingWords(Reduction language, ProductSpec spec, long patience, Budget budget) {
    this.language = language;
    this.spec = spec;
    this.patience = patience;
    this.budget = budget;
    this.base = language.smallest(budget);
    this.index = new LetterIndex(base.letters());
    this.product = spec.reduced(base.nfa(), budget).thinned();
    this.members = new LazyDfa(base.nfa(), budget);
  }

  /** Returns the numbers of the product's letters. */
  public LetterIndex index() {
    return index;
  }

  /** Returns the offending words of a long list, which are better found one by one. */
  public Optional<List<Word>> ofALongList() {
    if (spec.kind() == Kind.CONVERSE_CLOSED || !LongList.isOne(language, budget)) {
      return Optional.empty();
    }
    return Optional.of(
        Streams.stream(language.words(budget))
            .filter(w -> leastWitness(w).isPresent())
            .map(Word::ofSymbols)
            .toList());
  }

  /** Builds the whole product, and returns it as an automaton for the offending words. */
  public LetteredNfa automaton() {
    graph().expandUntil(Long.MAX_VALUE, Integer.MAX_VALUE);
    return base.with(Step.words(graph(), base.nfa().letterCount()));
  }

  /** Builds the product for as long as its patience lasts, and returns whether it is whole. */
  public boolean isSoonBuilt() {
    ProductGraph growing = graph();
    return growing.expandUntil(spentBefore + patience, Integer.MAX_VALUE);
  }

  /**
   * Lists the offending words from a product that grows on demand.
   *
   * @param leastLength a length that no offending word is below
   */
  public Iterator<List<String>> listLazily(int leastLength) {
    return new Enumeration(new LazyDfa(graph(), budget), base.letters(), leastLength, budget);
  }

  /**
   * Finds the least v and u that make a witness with w. The caller knows that w is a member, or for
   * a converse property that it is not.
   */
  public Optional<WitnessPath> leastWitness(List<String> w) {
    Engine chosen = budget.options().engine();
    return GraphSearch.leastSteps(
            product.with(Track.W, Track.spelling(index.lettersOf(w))),
            ShortestWalk.suitsJGraphT(chosen, base.nfa().arcCount()) ? chosen : Engine.PACKED,
            budget)
        .map(steps -> new WitnessPath(steps, base.letters()));
  }

  /** Lists the members that lie inside a word and are shorter than it, shortest first. */
  public Iterator<List<String>> membersInside(List<String> w) {
    return new InnerMembers(w, index.lettersOf(w), spec.properPattern(), members, budget);
  }

  /**
   * Returns words x, y and z such that x, any number of y, and z make an offending word. If the
   * product is large, only the part around a known witness is searched, since the likeliest place
   * for a cycle is beside a path that accepts.
   */
  public Optional<List<Word>> pump(Supplier<int[]> witness) {
    ProductGraph part = isSoonBuilt() ? graph() : around(witness.get());
    return Lasso.find(part, budget.options().engine(), budget)
        .map(
            lasso ->
                List.of(
                    spell(lasso.lead(), part),
                    spell(lasso.loop(), part),
                    spell(lasso.tail(), part)));
  }

  private Word spell(int[] edges, ProductGraph part) {
    return Word.ofSymbols(
        IntStream.of(edges)
            .mapToObj(edge -> base.letters().get(part.letter(edge)).example())
            .toList());
  }

  private ProductGraph around(int[] witness) {
    ProductGraph part = new ProductGraph(spec.reduced(base.nfa(), budget), budget);
    Excerpt excerpt = new Excerpt(part, budget);
    excerpt.trace(witness);
    excerpt.grow();
    return part;
  }

  private ProductGraph graph() {
    if (graph == null) {
      // The one-step product has the same words w, and is the smaller.
      boolean oneStep =
          spec.kind() == Kind.CONVEX && spec.isClassic() && base.nfa().isDeterministic();
      graph =
          new ProductGraph(
              oneStep ? spec.oneStep(base.nfa(), budget) : spec.reduced(base.nfa(), budget),
              budget);
      spentBefore = budget.spent();
    }
    return graph;
  }
}
