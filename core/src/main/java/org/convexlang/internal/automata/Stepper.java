package org.convexlang.internal.automata;

/** A DFA that may be built only as far as it is walked. */
public interface Stepper {
  int start();

  /** Returns where the letter leads, or {@link Nfa#NONE}. */
  int step(int state, int letter);

  boolean isAccepting(int state);

  /** Returns a lower bound on the letters to acceptance. */
  int shortest(int state);

  /** Returns an upper bound on the letters to acceptance. */
  int longest(int state);
}
