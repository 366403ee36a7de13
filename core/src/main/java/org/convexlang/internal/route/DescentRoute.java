package org.convexlang.internal.route;

import java.util.stream.IntStream;
import org.convexlang.Kind;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.graph.Components;
import org.convexlang.internal.graph.Descent;
import org.convexlang.internal.product.ProductSpec;
import org.jspecify.annotations.Nullable;

/**
 * Proves subword-closure from the shape of the automaton. Let every state accept, and let each
 * state answer every arc of its successors with an arc on the same letter, to a state that leads to
 * that arc's target. By induction along paths, a state then simulates all that it leads to, so any
 * letter of a member can be dropped. The automata that list the subwords of given words are like
 * that, and their products are quadratic. O(arcs × the most arcs of a state).
 */
final class DescentRoute extends Route {
  private @Nullable Descent descent;
  private int state;

  private final ProductSpec spec;

  DescentRoute(Policy.Row row, PropertyProblem problem, Plan plan) {
    super(row, problem, plan);
    this.spec = problem.spec;
  }

  @Override
  boolean mayAddTo(Finding known) {
    return spec.isSubword() && spec.kind() == Kind.CLOSED && !known.hasVerdict();
  }

  @Override
  Finding resume(Finding known, long allowance) {
    LetteredNfa trimmed = trimmed();
    if (trimmed == null) {
      return Finding.NOTHING;
    }
    Nfa nfa = trimmed.nfa();
    if (descent == null) {
      if (!IntStream.range(0, nfa.stateCount()).allMatch(nfa::isAccepting)) {
        return retire(Finding.NOTHING);
      }
      descent = new Descent(nfa.components());
    }
    for (; state < nfa.stateCount(); state++) {
      if (budget.spent() > allowance + 16L * nfa.arcCount()) {
        return Finding.NOTHING;
      }
      for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
        if (!answersAllArcsOf(nfa.target(arc), nfa, descent)) {
          return retire(Finding.NOTHING);
        }
      }
    }
    return Finding.HOLDS;
  }

  private boolean answersAllArcsOf(int successor, Nfa nfa, Descent paths) {
    Components components = nfa.components();
    for (int arc = nfa.firstArc(successor); arc < nfa.endArc(successor); arc++) {
      boolean isAnswered = false;
      for (int own = nfa.seek(state, nfa.letter(arc));
          !isAnswered && own < nfa.endArc(state) && nfa.letter(own) == nfa.letter(arc);
          own++) {
        budget.spend(1);
        isAnswered = paths.leadsTo(components.of(nfa.target(own)), components.of(nfa.target(arc)));
      }
      if (!isAnswered) {
        return false;
      }
    }
    return true;
  }
}
