package org.convexlang.internal.product;

import java.util.Map;
import java.util.function.IntPredicate;
import org.convexlang.internal.automata.LetterEdges;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Union;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;

/** The union of some numbered automata, in which each state but the start remembers its own. */
public final class EntryUnion {
  private final Nfa nfa;
  private final IntList entries = new IntList();
  private final IntList withEmptyWord = new IntList();
  private final LetterEdges edges;

  /** Takes automata with no ε-move, by their numbers. There must be at least one. */
  public EntryUnion(Map<Integer, Nfa> parts, Budget budget) {
    nfa = Union.of(parts.values().iterator().next().letterCount(), parts.values());
    entries.add(Nfa.NONE);
    for (Map.Entry<Integer, Nfa> part : parts.entrySet()) {
      if (part.getValue().isAccepting(Nfa.START)) {
        withEmptyWord.add(part.getKey());
      }
      for (int state = 0; state < part.getValue().stateCount(); state++) {
        entries.add(part.getKey());
      }
    }
    edges = new LetterEdges(nfa, budget);
  }

  LetterEdges edges() {
    return edges;
  }

  /**
   * Returns the number of the automaton that a state belongs to, or {@link Nfa#NONE} for the start.
   */
  public int entryOf(int state) {
    return entries.get(state);
  }

  /** Returns the numbers of the automata that accept in a state. */
  public int[] acceptingAt(int state) {
    return state == Nfa.START
        ? withEmptyWord.toArray()
        : nfa.isAccepting(state) ? new int[] {entryOf(state)} : new int[0];
  }

  /** Returns whether one of the wanted automata accepts in a state that belongs to them. */
  boolean accepts(int state, IntPredicate isWanted) {
    for (int at = 0; state == Nfa.START && at < withEmptyWord.size(); at++) {
      if (isWanted.test(withEmptyWord.get(at))) {
        return true;
      }
    }
    return state != Nfa.START && nfa.isAccepting(state);
  }
}
