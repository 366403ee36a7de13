package org.convexlang.io.adapter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convexlang.Automaton;

/** Gives another library's states their numbers in a builder, in the order first seen. */
final class Numbering<S> {
  private final Automaton.Builder builder;
  private final boolean named;
  private final Map<S, Integer> numbers = new HashMap<>();
  private final List<S> states = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  /** Takes a builder with no state yet. Named states are called what they print as. */
  Numbering(Automaton.Builder builder, boolean named) {
    this.builder = builder;
    this.named = named;
  }

  int of(S state) {
    Integer number = numbers.get(state);
    if (number == null) {
      // Two states that print alike must stay two, so the second goes by its number.
      String name = named ? String.valueOf(state) : null;
      number = name != null && names.add(name) ? builder.state(name) : builder.addState();
      numbers.put(state, number);
      states.add(state);
    }
    return number;
  }

  S state(int number) {
    return states.get(number);
  }

  int size() {
    return states.size();
  }
}
