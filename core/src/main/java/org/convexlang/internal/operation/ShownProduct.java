package org.convexlang.internal.operation;

import com.google.common.primitives.ImmutableIntArray;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.convexlang.internal.automata.Letter;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Excerpt;
import org.convexlang.internal.product.Excerpt.Move;
import org.convexlang.internal.product.ProductGraph;
import org.convexlang.internal.product.ProductSpec;
import org.jspecify.annotations.Nullable;

/** Builds a product for people to look at, and chooses the part of it that is shown. */
public final class ShownProduct {
  /**
   * The part of a product that is shown.
   *
   * @param vertices its vertices, in ascending order
   * @param witness the path that spells the minimal witness
   * @param cycle a cycle between the start and acceptance, or no move if there is none
   * @param isExcerpt whether vertices are left out
   */
  public record Part(
      ImmutableIntArray vertices, List<Move> witness, List<Move> cycle, boolean isExcerpt) {}

  private final boolean isFull;
  private final Budget budget;
  private final LetteredNfa base;
  private final ProductGraph graph;

  /** The initial state of the source, if the product is built on the source as it was given. */
  private final OptionalInt givenStart;

  /**
   * Begins the reduced product, or the full one as the paper defines it. The full one takes a DFA
   * as it was given, so that its owner knows the states by name.
   */
  public ShownProduct(Reduction language, ProductSpec spec, boolean isFull, Budget budget) {
    this.isFull = isFull;
    this.budget = budget;
    SourceNfa source = language.source();
    LetteredNfa given =
        isFull && source.start() < source.stateCount() ? LetteredNfa.of(source, budget) : null;
    if (given != null && given.nfa().isDeterministic()) {
      base = given;
      givenStart = OptionalInt.of(source.start());
    } else {
      base = language.smallest(budget);
      givenStart = OptionalInt.empty();
    }
    Nfa nfa = base.nfa();
    graph =
        new ProductGraph(
            isFull
                ? spec.full(nfa.isDeterministic() ? completed(nfa, budget) : nfa, budget)
                : spec.reduced(nfa, budget),
            budget);
  }

  public ProductGraph graph() {
    return graph;
  }

  public List<Letter> letters() {
    return base.letters();
  }

  /** Returns the name of a state that a track is in, given the names of the source's states. */
  public String stateName(int state, IntFunction<String> sourceNames) {
    if (state == base.nfa().stateCount()) {
      return "∅";
    }
    return givenStart.isPresent()
        ? sourceNames.apply(LetteredNfa.trade(state, givenStart.getAsInt()))
        : Integer.toString(state);
  }

  /**
   * Returns the whole product if it has at most so many vertices, and otherwise an excerpt.
   *
   * @param witness the steps of the minimal witness, or null if there is none
   */
  public Part choose(int @Nullable [] witness, int maxVertices) {
    Excerpt excerpt = new Excerpt(graph, budget);
    List<Move> path = witness == null ? List.of() : excerpt.trace(witness);
    boolean isBuilt = maxVertices == Integer.MAX_VALUE || excerpt.grow();
    if (isBuilt) {
      graph.expandUntil(Long.MAX_VALUE, Integer.MAX_VALUE);
    }
    BitSet wanted = new BitSet();
    if (isBuilt && !isFull) {
      wanted.or(graph.usefulVertices());
    } else {
      wanted.set(0, graph.size());
    }
    List<Move> cycle = excerpt.cycle();
    boolean isWhole =
        isBuilt
            && wanted.cardinality() <= maxVertices
            && !excerpt.isTangled(wanted.stream().toArray(), maxVertices);
    int[] vertices =
        isWhole ? wanted.stream().toArray() : excerpt.choose(path, cycle, wanted::get, maxVertices);
    return new Part(ImmutableIntArray.copyOf(vertices), path, cycle, !isWhole);
  }

  /** The paper's DFAs are complete, so missing arcs go to one more state. */
  private static Nfa completed(Nfa dfa, Budget budget) {
    int dead = dfa.stateCount();
    Nfa.Builder complete = new Nfa.Builder(dfa.letterCount());
    for (int state = 0; state <= dead; state++) {
      for (int letter = 0; letter < dfa.letterCount(); letter++) {
        int target = state == dead ? Nfa.NONE : dfa.step(state, letter);
        complete.arc(letter, target == Nfa.NONE ? dead : target);
      }
      complete.endState(state < dead && dfa.isAccepting(state));
      budget.checkMemory(complete.bytes());
    }
    return complete.build();
  }
}
