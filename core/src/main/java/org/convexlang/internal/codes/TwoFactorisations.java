package org.convexlang.internal.codes;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.graph.ImplicitGraph;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Step;

/**
 * The graph whose walks spell words that split into members in two ways: the automaton form of
 * Sardinas and Patterson's test. It has O(arcs²) edges, and needs no determinising.
 *
 * <p>Two runs read the word side by side, and each may start again where it accepts. In a shortest
 * such word they part at the first member, so let the first run be the one to cut first. A vertex
 * is the two states, and 1 once the runs have parted. A label is a {@link Step} with two bits for
 * cuts in place of its reader.
 *
 * @param nfa has no ε-move
 */
public record TwoFactorisations(Nfa nfa, Budget budget) implements ImplicitGraph {
  /** The bit of a label that says that the first run starts a new member with this letter. */
  public static final int FIRST_CUTS = 1;

  /** The same for the second run. */
  public static final int SECOND_CUTS = 2;

  @Override
  public int start(int part) {
    // If ε is a member, it is one member and also two, so the runs have parted at the start.
    return part < 2 ? Nfa.START : part == 2 && nfa.isAccepting(Nfa.START) ? 1 : 0;
  }

  @Override
  public boolean isAccepting(int first, int second, int parted, int d) {
    return parted == 1 && nfa.isAccepting(first) && nfa.isAccepting(second);
  }

  @Override
  public void moves(int first, int second, int parted, int d, Moves out) {
    read(first, second, parted, 0, out);
    if (nfa.isAccepting(first)) {
      read(Nfa.START, second, 1, FIRST_CUTS, out);
    }
    if (parted == 1 && nfa.isAccepting(second)) {
      read(first, Nfa.START, 1, SECOND_CUTS, out);
    }
  }

  private void read(int first, int second, int parted, int cuts, Moves out) {
    for (int arc = nfa.firstArc(first); arc < nfa.endArc(first); arc++) {
      int letter = nfa.letter(arc);
      budget.spend(1);
      for (int other = nfa.seek(second, letter);
          other < nfa.endArc(second) && nfa.letter(other) == letter;
          other++) {
        out.add(Step.of(letter, cuts), nfa.target(arc), nfa.target(other), parted, 0);
      }
    }
  }
}
