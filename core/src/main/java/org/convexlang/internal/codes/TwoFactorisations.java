package org.convexlang.internal.codes;

import java.util.Optional;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.limit.Budget;

/**
 * Finds a shortest word that splits into members in two ways, by the automaton form of Sardinas and
 * Patterson's test. Two runs read the word side by side, and each may start again where it accepts.
 * In a shortest such word they part at the first member, so let the first run be the one to cut
 * first. Breadth-first, in O(arcs²), with no determinising.
 */
public final class TwoFactorisations {
  /**
   * In a step's low bits: the first, or the second, factorisation starts a member with this letter.
   */
  public static final int FIRST_CUTS = 1;

  public static final int SECOND_CUTS = 2;

  private TwoFactorisations() {}

  /** Takes an automaton with no ε-move that rejects ε. Returns each letter above those two bits. */
  public static Optional<int[]> find(Nfa nfa, Budget budget) {
    Trail trail = new Trail();
    trail.add(Nfa.START, Nfa.START, 0, Trail.NONE, 0);
    for (int node = 0; node < trail.size(); node++) {
      int first = trail.get(node, 0);
      int second = trail.get(node, 1);
      boolean parted = trail.get(node, 2) == 1;
      if (parted && nfa.isAccepting(first) && nfa.isAccepting(second)) {
        return Optional.of(trail.labelsTo(node));
      }
      read(nfa, trail, node, first, second, 0, budget);
      if (nfa.isAccepting(first)) {
        read(nfa, trail, node, Nfa.START, second, FIRST_CUTS, budget);
      }
      if (parted && nfa.isAccepting(second)) {
        read(nfa, trail, node, first, Nfa.START, SECOND_CUTS, budget);
      }
      budget.checkStates(trail.size());
      budget.checkMemory(trail.bytes());
    }
    return Optional.empty();
  }

  private static void read(
      Nfa nfa, Trail trail, int node, int first, int second, int cuts, Budget budget) {
    int parted = cuts == 0 ? trail.get(node, 2) : 1;
    for (int arc = nfa.firstArc(first); arc < nfa.endArc(first); arc++) {
      int letter = nfa.letter(arc);
      budget.spend(1);
      for (int other = nfa.seek(second, letter);
          other < nfa.endArc(second) && nfa.letter(other) == letter;
          other++) {
        budget.spend(1);
        trail.add(nfa.target(arc), nfa.target(other), parted, node, letter << 2 | cuts);
      }
    }
  }
}
