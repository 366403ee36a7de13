package org.convexlang.internal.product;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.limit.Budget;

/** The words that lie below a language's, as an NFA. O(phases × arcs). */
final class Closures {
  private Closures() {}

  /**
   * Returns ↓L for a trimmed automaton and a relation in {@linkplain Patterns#FACTOR phases}. It
   * runs both side by side, and a letter that is dropped becomes an ε-move.
   */
  static Nfa below(Nfa nfa, Nfa relation, Budget budget) {
    // A last phase that drops can always reach acceptance, so it is enough to accept before it.
    int last = relation.stateCount() - 1;
    boolean dropsTheRest = relation.letter(relation.firstArc(last)) == Patterns.DROP;
    int phases = dropsTheRest && last > 0 ? last : last + 1;
    int states = nfa.stateCount();
    Nfa.Builder below = new Nfa.Builder(nfa.letterCount());
    for (int phase = 0; phase < phases; phase++) {
      for (int state = 0; state < states; state++) {
        for (int move = relation.firstArc(phase); move < relation.endArc(phase); move++) {
          int offset = relation.target(move) * states;
          if (relation.letter(move) != Nfa.EPSILON) {
            boolean kept = relation.letter(move) == Patterns.KEEP;
            for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
              below.arc(kept ? nfa.letter(arc) : Nfa.EPSILON, offset + nfa.target(arc));
            }
          } else if (relation.target(move) < phases) {
            below.arc(Nfa.EPSILON, offset + state);
          }
        }
        below.endState(phase == phases - 1 && (dropsTheRest || nfa.isAccepting(state)));
        budget.checkMemory(below.bytes());
      }
    }
    return below.build();
  }
}
