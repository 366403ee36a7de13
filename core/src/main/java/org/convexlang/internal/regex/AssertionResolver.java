package org.convexlang.internal.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.Automaton;
import org.convexlang.SymbolSet;
import org.convexlang.internal.regex.Context.After;
import org.convexlang.internal.regex.Context.Before;
import org.convexlang.internal.regex.Context.Kind;
import org.convexlang.internal.regex.GuardedNfa.Move;

/**
 * Removes the assertions from an NFA by a product with their {@link Context}, in linear time.
 *
 * <p>A state of the result knows what came before it, and carries a promise: the set of {@link
 * After} values that the rest of the word may have. An assertion narrows the promise, a letter
 * passes on what is left of it, and a word may end only where the promise allows an empty rest.
 */
final class AssertionResolver {
  private static final List<After> AFTERS = List.of(After.values());

  /** A promise has one bit for each of {@link #AFTERS}, in order. */
  private static final int ANYTHING = (1 << AFTERS.size()) - 1;

  private record Situation(int state, Before before, int promise) {}

  private final GuardedNfa nfa;
  private final Automaton.Builder builder;
  private final BitSet nearGuard;
  private final Map<Situation, Integer> numbers = new HashMap<>();
  private final Deque<Situation> pending = new ArrayDeque<>();
  private final Map<SymbolSet, Map<Kind, SymbolSet>> splits = new HashMap<>();

  AssertionResolver(GuardedNfa nfa, Automaton.Builder builder) {
    this.nfa = nfa;
    this.builder = builder;
    this.nearGuard = statesNearGuards(nfa);
  }

  void resolve() {
    builder.initial(number(GuardedNfa.INITIAL, Before.NOTHING, ANYTHING));
    // States are numbered as they join the queue, so they leave it in that order.
    for (int source = 0; !pending.isEmpty(); source++) {
      Situation here = pending.remove();
      if (here.state() == GuardedNfa.ACCEPTING
          && allows(here.promise(), AFTERS.indexOf(After.NOTHING))) {
        builder.accepting(source);
      }
      for (Move move = nfa.movesFrom(here.state()); move != null; move = move.next) {
        if (move.symbols != null) {
          read(source, here.promise(), move.symbols, move.target);
          continue;
        }
        int promise = here.promise();
        if (move.guard != null) {
          promise &= demandedBy(move.guard, here.before());
        }
        if (promise != 0) {
          builder.epsilon(source, number(move.target, here.before(), promise));
        }
      }
    }
  }

  private void read(int source, int promise, SymbolSet symbols, int target) {
    if (promise == ANYTHING && !nearGuard.get(target)) {
      builder.transition(source, symbols, number(target, Before.OTHER, ANYTHING));
      return;
    }
    Map<Integer, SymbolSet> byTarget = new LinkedHashMap<>();
    for (Map.Entry<Kind, SymbolSet> part : split(symbols).entrySet()) {
      int left = leftAfter(promise, part.getKey());
      if (left != 0) {
        int number = number(target, part.getKey().asPrevious(), left);
        byTarget.merge(number, part.getValue(), (some, more) -> some.union(more));
      }
    }
    byTarget.forEach((number, label) -> builder.transition(source, label, number));
  }

  private Map<Kind, SymbolSet> split(SymbolSet symbols) {
    Map<Kind, SymbolSet> parts = splits.get(symbols);
    if (parts == null) {
      parts = new EnumMap<>(Kind.class);
      for (Kind kind : Kind.values()) {
        SymbolSet part = symbols.intersection(kind.symbols());
        if (!part.isEmpty()) {
          parts.put(kind, part);
        }
      }
      splits.put(symbols, parts);
    }
    return parts;
  }

  private int number(int state, Before before, int promise) {
    // Where no assertion can look back before the next letter, all pasts are alike.
    Situation situation =
        new Situation(state, nearGuard.get(state) ? before : Before.OTHER, promise);
    Integer number = numbers.get(situation);
    if (number == null) {
      number = builder.addState();
      numbers.put(situation, number);
      pending.add(situation);
    }
    return number;
  }

  private static int demandedBy(Assertion guard, Before before) {
    int promise = 0;
    for (int bit = 0; bit < AFTERS.size(); bit++) {
      if (guard.holds(before, AFTERS.get(bit))) {
        promise |= 1 << bit;
      }
    }
    return promise;
  }

  private static int leftAfter(int promise, Kind letter) {
    int left = 0;
    for (int bit = 0; bit < AFTERS.size(); bit++) {
      if (allows(promise, AFTERS.indexOf(AFTERS.get(bit).precededBy(letter)))) {
        left |= 1 << bit;
      }
    }
    return left;
  }

  private static boolean allows(int promise, int bit) {
    return (promise & (1 << bit)) != 0;
  }

  /** The states from which an assertion can be reached without reading. */
  private static BitSet statesNearGuards(GuardedNfa nfa) {
    Map<Integer, List<Integer>> skipsInto = new HashMap<>();
    Deque<Integer> found = new ArrayDeque<>();
    for (int state = 0; state < nfa.stateCount(); state++) {
      for (Move move = nfa.movesFrom(state); move != null; move = move.next) {
        if (move.guard != null) {
          found.add(state);
        } else if (move.symbols == null) {
          skipsInto.computeIfAbsent(move.target, unused -> new ArrayList<>(2)).add(state);
        }
      }
    }
    BitSet near = new BitSet();
    while (!found.isEmpty()) {
      int state = found.remove();
      if (!near.get(state)) {
        near.set(state);
        found.addAll(skipsInto.getOrDefault(state, List.of()));
      }
    }
    return near;
  }
}
