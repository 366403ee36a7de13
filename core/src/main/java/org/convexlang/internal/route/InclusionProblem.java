package org.convexlang.internal.route;

import org.convexlang.Verdict;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductNfa;
import org.convexlang.internal.product.ProductSpec;
import org.jspecify.annotations.Nullable;

/**
 * Whether one language of a pair lies within the other. A witness is a word that only the smaller
 * has. The product runs the smaller automaton beside subsets of the larger, and the problem is
 * PSPACE-complete unless the larger is a DFA.
 */
final class InclusionProblem extends ProductProblem {
  private final LanguagePair pair;
  private final boolean isFirstSmaller;

  /** The other half of a test of equality, which fails with either. */
  private @Nullable Problem otherHalf;

  InclusionProblem(LanguagePair pair, boolean isFirstSmaller, Budget budget, Plan.Goal goal) {
    super(pair, budget, goal);
    this.pair = pair;
    this.isFirstSmaller = isFirstSmaller;
  }

  void endsWithFailureOf(Problem other) {
    otherHalf = other;
  }

  @Override
  boolean isSolved() {
    return super.isSolved() || (otherHalf != null && otherHalf.finding.verdict() == Verdict.FAILS);
  }

  @Override
  @Nullable Route route(Policy.Row row, Plan plan) {
    return switch (row.method()) {
      case GRAPH -> new GraphRoute(row, this, plan);
      case PACKED -> new PackedRoute(row, this, plan);
      case PROBE -> new MemberProbeRoute(row, this, plan);
      default -> null;
    };
  }

  /**
   * Reversing the joined automaton would move the letter that picks a language to the end of each
   * word. So the two languages are reversed first, and then joined.
   */
  @Override
  @Nullable LetteredNfa automatonFor(Route route) {
    if (route.row.subject() != Subject.REVERSED) {
      return super.automatonFor(route);
    }
    LetteredNfa forwards = Subject.SMALLEST.of(route, pair, true);
    return forwards != null && Subject.isWorthReversing(forwards)
        ? Subject.SMALLEST.of(route, pair.reversed(), true)
        : null;
  }

  /** Returns the state in which the smaller language starts, or {@link Nfa#NONE} if it is empty. */
  int startOfSmaller(LetteredNfa on) {
    return pair.start(isFirstSmaller, on);
  }

  @Override
  ProductNfa product(Policy.Row row, LetteredNfa on, Budget allowed) {
    int startOfLarger = pair.start(!isFirstSmaller, on);
    return ProductSpec.difference(on.nfa(), startOfSmaller(on), startOfLarger, allowed).thinned();
  }

  @Override
  boolean needsSubsets() {
    return true;
  }

  @Override
  boolean hasMembersForWitnesses() {
    return true;
  }
}
