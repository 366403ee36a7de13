package org.convexlang.internal.automata;

import java.util.Collection;

/** The union of packed automata over the same letters, in O(states + arcs). It adds no ε-move. */
public final class Union {
  private Union() {}

  /** Returns an automaton with a new start, after which the states of the parts follow in order. */
  public static Nfa of(int letterCount, Collection<Nfa> parts) {
    Nfa.Builder union = new Nfa.Builder(letterCount);
    boolean hasEmptyWord = false;
    int offset = 1;
    for (Nfa part : parts) {
      union.arcsOf(part, Nfa.START, offset);
      hasEmptyWord |= part.isAccepting(Nfa.START);
      offset += part.stateCount();
    }
    union.endState(hasEmptyWord);
    offset = 1;
    for (Nfa part : parts) {
      union.statesOf(part, offset);
      offset += part.stateCount();
    }
    return union.build();
  }
}
