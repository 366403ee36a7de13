package org.convexlang.io.adapter;

import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.SymbolSet;

/**
 * Takes an automaton from dk.brics ({@code dk.brics:automaton}).
 *
 * <pre>{@code
 * Language numbers = BricsAdapter.language(new RegExp("[0-9]+").toAutomaton());
 * }</pre>
 */
@SuppressWarnings("exports") // The dependency is optional, so it cannot be transitive.
public final class BricsAdapter {
  private BricsAdapter() {}

  /**
   * Returns the strings that the automaton accepts, read by code point. dk.brics reads UTF-16
   * units, so two moves on a surrogate pair become one, and strings with half a pair are left out.
   */
  public static Language language(dk.brics.automaton.Automaton source) {
    Automaton.Builder builder = Automaton.builder();
    Numbering<State> states = new Numbering<>(builder, false);
    builder.initial(states.of(source.getInitialState()));
    for (int number = 0; number < states.size(); number++) {
      State state = states.state(number);
      if (state.isAccept()) {
        builder.accepting(number);
      }
      for (Transition move : state.getSortedTransitions(false)) {
        SymbolSet units = SymbolSet.range(move.getMin(), move.getMax());
        if (!units.isEmpty()) {
          builder.transition(number, units, states.of(move.getDest()));
        }
        if (move.getMin() <= Character.MAX_HIGH_SURROGATE
            && move.getMax() >= Character.MIN_HIGH_SURROGATE) {
          for (Transition second : move.getDest().getSortedTransitions(false)) {
            SymbolSet pairs = pairs(move, second);
            if (!pairs.isEmpty()) {
              builder.transition(number, pairs, states.of(second.getDest()));
            }
          }
        }
      }
    }
    return Language.of(builder.build());
  }

  private static SymbolSet pairs(Transition high, Transition low) {
    char firstHigh = (char) Math.max(high.getMin(), Character.MIN_HIGH_SURROGATE);
    char lastHigh = (char) Math.min(high.getMax(), Character.MAX_HIGH_SURROGATE);
    char firstLow = (char) Math.max(low.getMin(), Character.MIN_LOW_SURROGATE);
    char lastLow = (char) Math.min(low.getMax(), Character.MAX_LOW_SURROGATE);
    if (firstLow == Character.MIN_LOW_SURROGATE && lastLow == Character.MAX_LOW_SURROGATE) {
      return SymbolSet.range(
          Character.toCodePoint(firstHigh, firstLow), Character.toCodePoint(lastHigh, lastLow));
    }
    List<SymbolSet> ranges = new ArrayList<>();
    for (char unit = firstHigh; unit <= lastHigh && firstLow <= lastLow; unit++) {
      ranges.add(
          SymbolSet.range(
              Character.toCodePoint(unit, firstLow), Character.toCodePoint(unit, lastLow)));
    }
    return SymbolSet.union(ranges);
  }
}
