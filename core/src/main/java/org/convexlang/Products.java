package org.convexlang;

import com.google.common.base.Preconditions;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.convexlang.internal.automata.LetterIndex;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Excerpt;
import org.convexlang.internal.product.Excerpt.Move;
import org.convexlang.internal.product.ProductGraph;
import org.convexlang.internal.product.ProductSpec;

/** Builds products for people to look at, in the two forms that {@link Language} offers. */
final class Products {
  private final Language language;
  private final Property property;
  private final boolean full;
  private final Options options;
  private final Budget budget;
  private final LetteredNfa base;
  private final IntFunction<String> names;
  private final ProductGraph graph;

  /**
   * In the full form a DFA is taken as it was given, so that its owner knows the states by name.
   */
  Products(Language language, Property property, boolean full, Options options, Budget budget) {
    this.language = language;
    this.property = property;
    this.full = full;
    this.options = options;
    this.budget = budget;
    Automaton source = language.automaton();
    int start = source.arcs().start();
    LetteredNfa given =
        full && start < source.stateCount() ? LetteredNfa.of(source.arcs(), budget) : null;
    boolean asGiven = given != null && given.nfa().isDeterministic();
    base = given != null && asGiven ? given : language.reduction().smallest(budget);
    Nfa nfa = base.nfa();
    names =
        state ->
            state == nfa.stateCount()
                ? "∅"
                : asGiven ? source.stateName(LetteredNfa.trade(state, start)) : "" + state;
    ProductSpec spec = property.spec();
    graph =
        new ProductGraph(
            full
                ? spec.full(nfa.isDeterministic() ? completed(nfa) : nfa, budget)
                : spec.reduced(nfa, budget),
            budget);
  }

  static Product of(
      Language language, Property property, boolean full, int maxVertices, Options options) {
    Preconditions.checkArgument(
        maxVertices >= 1, "a product has at least its start, not %s vertices", maxVertices);
    return options.run(
        budget -> new Products(language, property, full, options, budget).build(maxVertices));
  }

  /** Returns the whole product if it has at most so many vertices, and otherwise an excerpt. */
  Product build(int maxVertices) {
    Excerpt excerpt = new Excerpt(graph, budget);
    List<Move> path =
        witness()
            .map(witness -> excerpt.trace(witness.steps(new LetterIndex(base.letters()))))
            .orElse(List.of());
    boolean isBuilt = maxVertices == Integer.MAX_VALUE || excerpt.grow();
    if (isBuilt) {
      graph.expandUntil(Long.MAX_VALUE, Integer.MAX_VALUE);
    }
    BitSet wanted = new BitSet();
    if (isBuilt && !full) {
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
    return new Product(
        property, graph, vertices, base.letters(), names, new Product.Marks(path, cycle, !isWhole));
  }

  private Optional<Witness> witness() {
    Decision decision =
        language.decideAll(List.of(property), options.withoutDecisions(), budget).get(0);
    if (decision.verdict() == Verdict.UNKNOWN) {
      throw new LimitException(decision.limit().orElseThrow());
    }
    return decision.witness();
  }

  /** The paper's DFAs are complete, so missing arcs go to one more state. */
  private Nfa completed(Nfa dfa) {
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
