package org.convexlang.internal.route;

import java.util.stream.IntStream;
import org.convexlang.Engine;
import org.convexlang.Finiteness;
import org.convexlang.Kind;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.RemainingLengths;
import org.convexlang.internal.product.ProductSpec;

/**
 * Counts the witnesses in a finite language with no search. There w has finitely many choices if it
 * must be a member. If it must not, then for a classic relation v with ever more letters added is
 * ever further outside. And where only finitely many words are not members, w has finitely many
 * choices if it must be one of those.
 */
final class FiniteLanguageRoute extends Route {
  private final ProductSpec spec;

  FiniteLanguageRoute(Policy.Row row, PropertyProblem problem, Plan plan) {
    super(row, problem, plan);
    this.spec = problem.spec;
  }

  @Override
  Engine engine() {
    // It searches nothing, so it leaves the credit for the search where it was.
    return Engine.GRAPH;
  }

  @Override
  boolean mayAddTo(Finding known) {
    return known.finiteness() == Finiteness.UNKNOWN
        && (spec.kind() != Kind.CONVERSE_CLOSED || spec.isClassic());
  }

  @Override
  Finding resume(Finding known, long allowance) {
    LetteredNfa trimmed = known.needsCounting() ? trimmed() : null;
    if (trimmed == null) {
      return Finding.NOTHING;
    }
    boolean isConverse = spec.kind() == Kind.CONVERSE_CLOSED;
    if (trimmed.nfa().isFinite()) {
      return retire(Finding.counted(isConverse));
    }
    return retire(
        isConverse && acceptsAllLongWords(trimmed.nfa())
            ? Finding.counted(false)
            : Finding.NOTHING);
  }

  /** If no run can end early, every long word has one that comes to a cycle. */
  private static boolean acceptsAllLongWords(Nfa nfa) {
    for (int state = 0; state < nfa.stateCount(); state++) {
      if (!nfa.readsEveryLetter(state)) {
        return false;
      }
    }
    return IntStream.range(0, nfa.stateCount())
        .filter(nfa.components()::isOnCycle)
        .allMatch(state -> nfa.shortestRejected(state) == RemainingLengths.UNBOUNDED);
  }
}
