package org.convexlang.internal.automata;

import org.convexlang.internal.graph.ImplicitGraph;

/** An automaton as a graph. A vertex is a state, and an edge's label is its letter. */
public record StateGraph(Nfa nfa) implements ImplicitGraph {
  @Override
  public int start(int part) {
    return Nfa.START;
  }

  @Override
  public boolean isAccepting(int state, int b, int c, int d) {
    return nfa.isAccepting(state);
  }

  @Override
  public void moves(int state, int b, int c, int d, Moves out) {
    for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
      out.add(nfa.letter(arc), nfa.target(arc), 0, 0, 0);
    }
  }
}
