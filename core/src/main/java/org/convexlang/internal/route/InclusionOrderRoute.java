package org.convexlang.internal.route;

import java.util.BitSet;
import org.convexlang.Kind;
import org.convexlang.internal.automata.InclusionOrder;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.product.ProductSpec;

/**
 * Proves that a DFA on blocks is closed, or an ideal, from the {@link InclusionOrder} of its
 * states. The product of such a DFA has a vertex for each pair of states at each level, which is
 * far slower to search than a table is to fill. One table also serves all of these properties.
 *
 * <p>A classic relation leads from w to v by dropping one symbol at a time. Let that symbol take p
 * to q. The language is closed if p accepts all that q does, and an ideal if q accepts all that p
 * does. For subwords that must be so for every move. For suffixes p is the start, and for prefixes
 * the only word to compare is ε. Factors need both of those.
 */
final class InclusionOrderRoute extends Route {
  private final ProductSpec model;
  private final boolean sparesEmptyWord;
  private final Orders orders;

  /** Gives all the routes on one automaton the same order. */
  interface Orders {
    InclusionOrder of(Nfa dfa);
  }

  InclusionOrderRoute(Policy.Row row, PropertyProblem problem, Orders orders, Plan plan) {
    super(row, problem, plan);
    this.model = problem.spec.model();
    this.sparesEmptyWord = problem.spec.sparesEmptyWord();
    this.orders = orders;
  }

  /** The product for prefixes is linear already. */
  @Override
  boolean mayAddTo(Finding known) {
    return model.isClassic()
        && !model.isPrefix()
        && (model.kind() == Kind.CLOSED || model.kind() == Kind.CONVERSE_CLOSED)
        && !known.hasVerdict();
  }

  @Override
  Finding resume(Finding known, long allowance) {
    LetteredNfa trimmed = trimmed();
    if (trimmed == null) {
      return Finding.NOTHING;
    }
    InclusionOrder order = trimmed.nfa().isDeterministic() ? orders.of(trimmed.nfa()) : null;
    if (order == null || !order.isFeasible()) {
      return retire(Finding.NOTHING);
    }
    if (!order.isKnownWithin(Policy.steps(this, allowance, trimmed.nfa(), known), budget)) {
      return Finding.NOTHING;
    }
    return retire(holds(order) ? Finding.HOLDS : Finding.NOTHING);
  }

  private boolean holds(InclusionOrder order) {
    BitSet[] successors = order.successors();
    boolean isStartEntered = false;
    for (BitSet targets : successors) {
      isStartEntered |= targets.get(Nfa.START);
    }
    for (int source = 0; source < order.stateCount(); source++) {
      BitSet targets = successors[source];
      for (int target = targets.nextSetBit(0);
          target >= 0;
          target = targets.nextSetBit(target + 1)) {
        // Only a symbol that is dropped at the very start of w can leave ε.
        boolean mayLeaveEmptyWord = source == Nfa.START && (!isStartEntered || !model.isSubword());
        if ((model.isSubword() || source == Nfa.START)
            && !mayDrop(order, source, target, sparesEmptyWord && mayLeaveEmptyWord)) {
          return false;
        }
        boolean isSpared = sparesEmptyWord && source == Nfa.START && !isStartEntered;
        if (!model.isSubword()
            && !model.isSuffix()
            && !isSpared
            && !mayDropLast(order, source, target)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean mayDrop(InclusionOrder order, int source, int target, boolean ignoresEmptyWord) {
    if (model.kind() == Kind.CONVERSE_CLOSED) {
      return order.isWithin(source, target);
    }
    return ignoresEmptyWord
        ? order.isWithinButForEmptyWord(target, source)
        : order.isWithin(target, source);
  }

  private boolean mayDropLast(InclusionOrder order, int source, int target) {
    return model.kind() == Kind.CONVERSE_CLOSED
        ? !order.isAccepting(source) || order.isAccepting(target)
        : !order.isAccepting(target) || order.isAccepting(source);
  }
}
