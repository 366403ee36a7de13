package org.convexlang.internal.regex;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.convexlang.Automaton;
import org.convexlang.LimitException;
import org.convexlang.SymbolSet;
import org.convexlang.internal.automata.Determinisation;
import org.convexlang.internal.automata.Letter;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.limit.Budget;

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

  /** Any text without a mark. */
  static final Node ANYTHING =
      new Node.Repeat(new Node.Letter(SymbolSet.allCodePoints()), 0, Node.Repeat.UNBOUNDED);

  /** The anchors are few, and come in many patterns. */
  private static final Map<Assertion, Condition> OF_ANCHOR = new ConcurrentHashMap<>();

  /**
   * The minimal DFA of the guard without its negation. A move that it lacks leads to {@link #dead}.
   */
  private final Nfa dfa;

  private final int dead;
  private final boolean negated;

  /** The symbols of each of the DFA's letters. */
  private final List<SymbolSet> letters;

  /** The letter of {@link #HERE}, or -1 if no word gets as far as the mark. */
  private final int here;

  private final BitSet settled = new BitSet();

  private Condition(LetteredNfa nfa, boolean negated, Budget budget) {
    this.dfa = Determinisation.minimalDfa(nfa.nfa(), budget);
    this.dead = dfa.stateCount();
    this.negated = negated;
    this.letters = nfa.letters().stream().map(Letter::symbols).toList();
    this.here = letters.indexOf(HERE);
    for (int state = 0; state <= dead; state++) {
      settled.set(state, state == dead || (dfa.isAccepting(state) && loopsOnEveryLetter(state)));
    }
  }

  /**
   * Compiles a guard, and so first any guards inside it.
   *
   * @throws LimitException if that takes too many states, or the time is up
   */
  static Condition of(Node.Guard guard, Budget budget) {
    if (guard instanceof Node.Anchor anchor) {
      Condition known = OF_ANCHOR.get(anchor.assertion());
      if (known == null) {
        known = of(new Node.Look(AssertionMeanings.of(anchor.assertion()), true, false), budget);
        OF_ANCHOR.put(anchor.assertion(), known);
      }
      return known;
    }
    Node.Look look = (Node.Look) guard;
    Node mark = new Node.Letter(HERE);
    List<Node> marked =
        look.ahead()
            ? List.of(ANYTHING, mark, look.body(), ANYTHING)
            : List.of(ANYTHING, look.body(), mark, ANYTHING);
    Automaton.Builder nfa = GuardedNfa.emptyBuilder();
    Construction.of(new Node.Sequence(marked), budget).addTo(nfa);
    Budget capped = budget.capped(MAX_STATES);
    return Budget.guard(
        () ->
            new Condition(
                LetteredNfa.of(GuardedNfa.arcsOf(nfa.build()), capped), look.negated(), capped));
  }

  /** Every word may start with anything, so the letters cover all code points. */
  private boolean loopsOnEveryLetter(int state) {
    return IntStream.range(0, letters.size())
        .allMatch(letter -> letter == here || follow(state, letter) == state);
  }

  /** Returns the sets of symbols that the DFA tells apart. */
  List<SymbolSet> labels() {
    return letters;
  }

  int step(int state, int codePoint) {
    int letter = 0;
    while (!letters.get(letter).contains(codePoint)) {
      letter++;
    }
    return follow(state, letter);
  }

  /** Returns the state from which the rest of the word must be accepted, for the guard to hold. */
  int afterHere(int state) {
    return follow(state, here);
  }

  private int follow(int state, int letter) {
    int target = state == dead ? Nfa.NONE : dfa.step(state, letter);
    return target == Nfa.NONE ? dead : target;
  }

  boolean isAccepting(int state) {
    return negated != (state != dead && dfa.isAccepting(state));
  }

  /** Returns whether no more letters can change {@link #isAccepting}. */
  boolean isSettled(int state) {
    return settled.get(state);
  }
}
