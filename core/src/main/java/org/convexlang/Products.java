package org.convexlang;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductGraph;

/** Builds whole products for people to look at, in the two forms that {@link Language} offers. */
final class Products {
  private Products() {}

  static Product reduced(Reduction reduction, Property property, Budget budget) {
    LetteredNfa base = reduction.smallest(budget);
    ProductGraph graph = new ProductGraph(property.blueprint().reduced(base.nfa(), budget), budget);
    graph.expandAll();
    int[] useful = graph.usefulVertices().stream().toArray();
    return new Product(property, graph, useful, base.letters(), Integer::toString);
  }

  /** A DFA is taken as it was given, so that its owner knows the states by their names. */
  static Product full(Automaton source, Reduction reduction, Property property, Budget budget) {
    LetteredNfa given = LetteredNfa.of(source.arcs(), budget);
    int start = source.arcs().start();
    boolean asGiven = given.nfa().isDeterministic() && start < source.stateCount();
    LetteredNfa base = asGiven ? given : reduction.smallest(budget);
    int count = base.nfa().stateCount();
    IntFunction<String> names =
        state ->
            state == count
                ? "∅"
                : asGiven ? source.stateName(LetteredNfa.trade(state, start)) : "" + state;
    Nfa nfa = base.nfa().isDeterministic() ? completed(base.nfa(), budget) : base.nfa();
    ProductGraph graph = new ProductGraph(property.blueprint().full(nfa, budget), budget);
    graph.expandAll();
    return new Product(
        property, graph, IntStream.range(0, graph.size()).toArray(), base.letters(), names);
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
