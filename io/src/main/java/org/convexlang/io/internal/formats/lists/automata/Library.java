package org.convexlang.io.internal.formats.lists.automata;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Python libraries whose automata are read, and the keys that each has. */
enum Library {
  /** The keyword arguments of its classes {@code DFA} and {@code NFA}. */
  AUTOMATA_LIB("automata-lib", "input_symbols", "final_states"),

  /** What its functions {@code dfa_to_json} and {@code nfa_to_json} write. */
  PY_SIMPLE_AUTOMATA("PySimpleAutomata", "alphabet", "accepting_states");

  static final String STATES = "states";
  static final String TRANSITIONS = "transitions";
  static final String INITIAL_STATE = "initial_state";
  static final String INITIAL_STATES = "initial_states";

  /** Says how to write an automaton so that it is read. */
  static final String REMEDY =
      "write a DFA or an NFA with the keys states, alphabet, initial_states, accepting_states and"
          + " transitions, each of which is [source, symbol, target]";

  final String title;
  final String alphabetKey;
  final String acceptingKey;

  Library(String title, String alphabetKey, String acceptingKey) {
    this.title = title;
    this.alphabetKey = alphabetKey;
    this.acceptingKey = acceptingKey;
  }

  /** Returns the library all of whose keys are among these, if there is one. */
  static @Nullable Library of(Set<String> keys) {
    for (Library library : values()) {
      if (library.missingFrom(keys).isEmpty()) {
        return library;
      }
    }
    return null;
  }

  List<String> missingFrom(Set<String> keys) {
    boolean hasSeveral = this == PY_SIMPLE_AUTOMATA && keys.contains(INITIAL_STATES);
    String initialKey = hasSeveral ? INITIAL_STATES : INITIAL_STATE;
    return List.of(STATES, alphabetKey, TRANSITIONS, initialKey, acceptingKey).stream()
        .filter(key -> !keys.contains(key))
        .toList();
  }
}
