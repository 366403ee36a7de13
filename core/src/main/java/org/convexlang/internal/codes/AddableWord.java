package org.convexlang.internal.codes;

import java.util.Optional;
import org.convexlang.internal.automata.Combination;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Subsets;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Closures;

/**
 * Finds a shortest word that a free language could take and stay free: one that is not in it, and
 * lies neither above nor below any that is. It is a breadth-first search of the subsets of L ∪ ↑L ∪
 * ↓L for one that rejects, which can take exponential time.
 */
public final class AddableWord {
  private AddableWord() {}

  /** Takes a trimmed automaton with no ε-move, and a relation without equality. Returns letters. */
  public static Optional<int[]> find(Nfa nfa, Nfa pattern, Budget budget) {
    Subsets blocked =
        new Subsets(
            Combination.union(
                nfa, Closures.above(nfa, pattern, budget), Closures.below(nfa, pattern, budget)),
            budget);
    Trail trail = new Trail();
    trail.add(blocked.start(), 0, 0, Trail.NONE, 0);
    for (int node = 0; node < trail.size(); node++) {
      if (!blocked.isAccepting(trail.get(node, 0))) {
        return Optional.of(trail.labelsTo(node));
      }
      for (int letter = 0; letter < nfa.letterCount(); letter++) {
        trail.add(blocked.step(trail.get(node, 0), letter), 0, 0, node, letter);
      }
    }
    return Optional.empty();
  }
}
