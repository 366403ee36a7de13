package org.convexlang.internal.route;

import org.convexlang.Kind;
import org.convexlang.internal.automata.OptionalLetters;
import org.convexlang.internal.product.Lengths;
import org.convexlang.internal.product.ProductSpec;

/**
 * Reads what it can from an automaton whose ε-moves are costly to remove. A letter is optional if
 * ε-moves lead around each arc that reads it, and required otherwise. Dropping an optional letter
 * from a member gives a member.
 *
 * <p>If all letters are optional, the language is thus closed for every relation. If all members
 * have equally many required letters, a word between two members has all those of the longer one,
 * and lacks only optional letters. So it is a member, and the language is convex. With no cycle,
 * the witnesses are counted as in {@link FiniteLanguageRoute}. O(states + arcs).
 */
final class OptionalLettersRoute extends Route {
  /** No word lies properly within ε, so w has a letter. */
  private static final Finding LEAST = Finding.atLeast(new Lengths(1, 0, 0));

  private final ProductSpec spec;
  private final OptionalLetters letters;
  private final boolean holds;

  OptionalLettersRoute(
      Policy.Row row, PropertyProblem problem, OptionalLetters letters, Plan plan) {
    super(row, problem, plan);
    this.spec = problem.spec;
    this.letters = letters;
    this.holds =
        switch (spec.kind()) {
          case CLOSED -> letters.areAllOptional();
          case CONVEX -> letters.hasFixedNumberOfRequired();
          case FREE, CONVERSE_CLOSED -> false;
        };
  }

  @Override
  boolean mayAddTo(Finding known) {
    return spec.isClassic() && !known.isComplete();
  }

  @Override
  Finding resume(Finding known, long allowance) {
    if (holds) {
      return Finding.HOLDS;
    }
    if (!known.needsCounting()) {
      return Finding.NOTHING;
    }
    return retire(
        letters.isAcyclic()
            ? LEAST.and(Finding.counted(spec.kind() == Kind.CONVERSE_CLOSED))
            : LEAST);
  }
}
