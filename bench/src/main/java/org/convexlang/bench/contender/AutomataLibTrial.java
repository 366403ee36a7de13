package org.convexlang.bench.contender;

import net.automatalib.alphabet.Alphabet;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.util.automaton.fsa.DFAs;
import org.convexlang.bench.workload.Acceptor;

/** AutomataLib's test for prefix-closure, which takes a complete DFA with every state reachable. */
final class AutomataLibTrial implements Trial {
  private final Alphabet<Integer> alphabet;
  private final CompactDFA<Integer> dfa;

  AutomataLibTrial(Acceptor acceptor) {
    int sink = acceptor.states();
    alphabet = Alphabets.integers(0, acceptor.letters().length() - 1);
    dfa = new CompactDFA<>(alphabet, sink + 1);
    for (int state = 0; state <= sink; state++) {
      dfa.addIntState(acceptor.accepts(state));
    }
    dfa.setInitialState(0);
    for (int state = 0; state <= sink; state++) {
      for (int letter = 0; letter < alphabet.size(); letter++) {
        int target = state == sink ? -1 : acceptor.step(state, acceptor.letters().charAt(letter));
        dfa.setTransition(state, letter, target < 0 ? sink : target);
      }
    }
  }

  @Override
  public String run() {
    return DFAs.isPrefixClosed(dfa, alphabet) ? "H" : "F";
  }
}
