package org.convexlang.internal.codes;

import java.util.List;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Subsets;
import org.convexlang.internal.automata.Union;
import org.convexlang.internal.graph.ImplicitGraph;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Closures;
import org.convexlang.internal.product.Step;
import org.convexlang.internal.product.Track;

/**
 * The graph whose walks spell the words that a free language could take and stay free: those that
 * are not in it, and lie neither above nor below any that is. It is the complement of the subset
 * automaton of L ∪ ↑L ∪ ↓L, so it can be exponentially large. A label is a {@link Step} of w alone.
 */
public final class AddableWords implements ImplicitGraph {
  private final Subsets blocked;
  private final int letterCount;

  /** Takes a trimmed automaton with no ε-move, and the pattern of a relation without equality. */
  public AddableWords(Nfa nfa, Nfa pattern, Budget budget) {
    Nfa above = Closures.above(nfa, pattern, budget);
    Nfa below = Closures.below(nfa, pattern, budget);
    blocked = new Subsets(Union.of(nfa.letterCount(), List.of(nfa, above, below)), budget);
    letterCount = nfa.letterCount();
  }

  @Override
  public int start(int part) {
    return part == 0 ? blocked.start() : 0;
  }

  @Override
  public boolean isAccepting(int subset, int b, int c, int d) {
    return !blocked.isAccepting(subset);
  }

  @Override
  public void moves(int subset, int b, int c, int d, Moves out) {
    for (int letter = 0; letter < letterCount; letter++) {
      out.add(Step.of(letter, Track.W), blocked.step(subset, letter), 0, 0, 0);
    }
  }

  @Override
  public long bytes() {
    return blocked.bytes();
  }
}
