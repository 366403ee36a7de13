package org.convexlang.internal.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.SymbolSet;

/**
 * A guard as a complete DFA. It reads a word with {@link #HERE} written at one position, and
 * accepts if the guard holds there. Building it determinises the guard's body, which can take
 * exponential time, up to {@link #MAX_STATES}.
 */
final class Condition {
  /** Marks a position. It is a token, so no pattern matches it. */
  static final SymbolSet HERE = SymbolSet.of("<here>");

  static final int START = 0;

  private static final int MAX_STATES = 100_000;
  private static final Node ANYTHING =
      new Node.Repeat(new Node.Letter(SymbolSet.allCodePoints()), 0, Node.Repeat.UNBOUNDED);

  /** The anchors are few, and come in many patterns. */
  private static final Map<Assertion, Condition> OF_ANCHOR = new ConcurrentHashMap<>();

  /** The moves on letters. A missing one leads to the last state, which is dead. */
  private final List<List<Automaton.Transition>> moves = new ArrayList<>();

  private final int[] afterHere;
  private final BitSet accepting = new BitSet();
  private final BitSet settled = new BitSet();

  private Condition(Automaton dfa, boolean negated) {
    int dead = dfa.stateCount();
    afterHere = new int[dead + 1];
    for (int state = 0; state <= dead; state++) {
      moves.add(new ArrayList<>());
      afterHere[state] = dead;
      accepting.set(state, negated != (state < dead && dfa.isAccepting(state)));
    }
    for (Automaton.Transition move : dfa.transitions()) {
      if (!move.symbols().tokens().isEmpty()) {
        afterHere[move.source()] = move.target();
      }
      moves.get(move.source()).add(move);
    }
    settled.set(dead);
    for (int state = 0; state < dead; state++) {
      settled.set(state, dfa.isAccepting(state) && loopsOnEveryLetter(state));
    }
  }

  /**
   * Compiles a guard, and so first any guards inside it.
   *
   * @throws LimitException if that takes too many states
   */
  static Condition of(Node.Guard guard) {
    if (guard instanceof Node.Anchor anchor) {
      Condition known = OF_ANCHOR.get(anchor.assertion());
      if (known == null) {
        known = of(new Node.Look(AssertionMeanings.of(anchor.assertion()), true, false));
        OF_ANCHOR.put(anchor.assertion(), known);
      }
      return known;
    }
    Node.Look look = (Node.Look) guard;
    Node here = new Node.Letter(HERE);
    List<Node> marked =
        look.ahead()
            ? List.of(ANYTHING, here, look.body(), ANYTHING)
            : List.of(ANYTHING, look.body(), here, ANYTHING);
    Automaton.Builder nfa = GuardedNfa.emptyBuilder();
    Construction.of(new Node.Sequence(marked)).addTo(nfa);
    Options limits = Options.defaults().withMaxStates(MAX_STATES);
    return new Condition(Language.of(nfa.build()).minimalDfa(limits), look.negated());
  }

  private boolean loopsOnEveryLetter(int state) {
    long loops = 0;
    for (Automaton.Transition move : moves.get(state)) {
      loops += move.target() == state ? move.symbols().minus(HERE).size() : 0;
    }
    return loops == SymbolSet.allCodePoints().size();
  }

  /** Returns the sets of symbols that the DFA tells apart. */
  Set<SymbolSet> labels() {
    Set<SymbolSet> labels = new LinkedHashSet<>();
    for (List<Automaton.Transition> fromOneState : moves) {
      for (Automaton.Transition move : fromOneState) {
        labels.add(move.symbols());
      }
    }
    return labels;
  }

  int step(int state, int codePoint) {
    for (Automaton.Transition move : moves.get(state)) {
      if (move.symbols().contains(codePoint)) {
        return move.target();
      }
    }
    return moves.size() - 1;
  }

  /** Returns the state from which the rest of the word must be accepted, for the guard to hold. */
  int afterHere(int state) {
    return afterHere[state];
  }

  boolean isAccepting(int state) {
    return accepting.get(state);
  }

  /** Returns whether no more letters can change {@link #isAccepting}. */
  boolean isSettled(int state) {
    return settled.get(state);
  }
}
