package org.convexlang.internal.codes;

import org.convexlang.internal.automata.Combination;
import org.convexlang.internal.automata.Determinisation;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Closures;

/**
 * One round of repair, from the closures ↑L and ↓L. A transitive relation needs no second. Each
 * result is a minimal DFA, which can be exponentially larger than the automaton.
 *
 * @param nfa has no ε-move and no dead state
 * @param pattern the relation without equality, as a DFA
 */
public record Mending(Nfa nfa, Nfa pattern, Budget budget) {
  /** Returns L ∪ ↓L. */
  public Nfa withWordsBelow() {
    return minimal(Combination.union(nfa, Closures.below(nfa, pattern, budget)));
  }

  /** Returns L ∪ ↑L. */
  public Nfa withWordsAbove() {
    return minimal(Combination.union(nfa, Closures.above(nfa, pattern, budget)));
  }

  /** Takes L ∪ ↓L, and returns L ∪ (↑L ∩ ↓L). */
  public Nfa withWordsBetween(Nfa below) {
    return minimal(
        Combination.intersection(
            below, Combination.union(nfa, Closures.above(nfa, pattern, budget)), budget));
  }

  /** Returns the words of L that have none of its others inside them. */
  public Nfa minimalWords() {
    return minimal(Combination.difference(nfa, Closures.above(nfa, pattern, budget), budget));
  }

  /** Returns the words of L that lie inside none of its others. */
  public Nfa maximalWords() {
    return minimal(Combination.difference(nfa, Closures.below(nfa, pattern, budget), budget));
  }

  private Nfa minimal(Nfa any) {
    return Determinisation.minimalDfa(any, budget);
  }
}
