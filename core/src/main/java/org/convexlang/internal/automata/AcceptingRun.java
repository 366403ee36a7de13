package org.convexlang.internal.automata;

import org.convexlang.Engine;
import org.convexlang.internal.graph.ImplicitGraph;
import org.convexlang.internal.graph.ShortestWalk;
import org.convexlang.internal.limit.Budget;

/** Finds the states of one accepting run on a word, in O(|w| × arcs) at worst. */
public final class AcceptingRun {
  private AcceptingRun() {}

  /**
   * Takes an automaton with no ε-move and a word that it accepts. The run begins with the start.
   */
  public static int[] on(Nfa nfa, int[] word, Budget budget) {
    int[] run = new int[word.length + 1];
    if (nfa.isDeterministic()) {
      budget.spend(word.length);
      for (int read = 0; read < word.length; read++) {
        run[read + 1] = nfa.step(run[read], word[read]);
      }
      return run;
    }
    ImplicitGraph runs =
        new ImplicitGraph() {
          @Override
          public int start(int part) {
            return 0;
          }

          @Override
          public boolean isAccepting(int state, int read, int c, int d) {
            return read == word.length && nfa.isAccepting(state);
          }

          @Override
          public void moves(int state, int read, int c, int d, Moves out) {
            int arc = read < word.length ? nfa.seek(state, word[read]) : nfa.endArc(state);
            for (; arc < nfa.endArc(state) && nfa.letter(arc) == word[read]; arc++) {
              if (nfa.shortest(nfa.target(arc)) < word.length - read) {
                out.add(nfa.target(arc), nfa.target(arc), read + 1, 0, 0);
              }
            }
          }
        };
    int[] targets = ShortestWalk.in(runs, Engine.PACKED, budget).orElseThrow();
    System.arraycopy(targets, 0, run, 1, word.length);
    return run;
  }
}
