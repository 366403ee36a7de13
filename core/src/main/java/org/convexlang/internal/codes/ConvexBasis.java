package org.convexlang.internal.codes;

import org.convexlang.Kind;
import org.convexlang.internal.automata.Combination;
import org.convexlang.internal.automata.Determinisation;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Trimming;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Closures;
import org.convexlang.internal.product.ProductSpec;

/**
 * The two sets that define a convex language L as ↑required − ↑forbidden, for a classic relation.
 * Such a relation leads from a word to any word inside it one letter at a time, and in a convex
 * language a way between two members stays inside. So both sets can be found from the words one
 * letter above L, and ↑L itself, which can be exponentially larger, is never built.
 */
public final class ConvexBasis {
  private final Nfa language;
  private final ProductSpec property;
  private final Budget budget;
  private final Nfa oneAbove;

  /** Takes an automaton with no ε-move and no dead state, for a language that has the property. */
  public ConvexBasis(Nfa language, ProductSpec property, Budget budget) {
    this.language = language;
    this.property = property;
    this.budget = budget;
    this.oneAbove = Trimming.trim(Closures.above(language, property.oneStepPattern(), budget));
  }

  /**
   * Returns the minimal words of L. A member that has another inside it has one a letter shorter.
   */
  public Nfa required() {
    return property.kind() == Kind.FREE
        ? language
        : tidy(Combination.difference(language, oneAbove, budget));
  }

  /**
   * Returns the minimal words of ↑L − L. Each word of that set has one inside it that is a letter
   * above L.
   */
  public Nfa forbidden() {
    if (property.kind() == Kind.CONVERSE_CLOSED) {
      return Nfa.empty(language.letterCount());
    }
    Nfa exits = tidy(Combination.difference(oneAbove, language, budget));
    return tidy(
        Combination.difference(
            exits, Closures.above(exits, property.properPattern(), budget), budget));
  }

  private Nfa tidy(Nfa nfa) {
    return Determinisation.minimalDfa(Trimming.trim(nfa), budget);
  }
}
