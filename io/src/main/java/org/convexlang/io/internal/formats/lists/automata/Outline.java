package org.convexlang.io.internal.formats.lists.automata;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one object, and whether they make it look like an automaton. A list may have any word
 * for a key, so some of those keys must also hold arrays or objects.
 */
final class Outline {
  /** An object with more keys is a dictionary, unless it has all the keys of a library. */
  private static final int MOST_KEYS = 40;

  /** What the key of an automaton stands for, in one tool or another. */
  private enum Role {
    STATES,
    NODES,
    MOVES,
    /** Moves under a name that has many other uses. */
    LINKS,
    /** The initial or the accepting states. */
    ENDS,
    OTHER
  }

  private final List<String> keys = new ArrayList<>();
  private final List<String> nestedKeys = new ArrayList<>();
  private int size;

  /** Whether a state has its moves inside it, as those of XState do. */
  private boolean hasMovesInStates;

  /** Takes a key, and the first token of its value. */
  void add(String key, JsonToken value) {
    size++;
    if (size <= MOST_KEYS || (!value.isNumeric() && isOfLibrary(key))) {
      keys.add(key);
      if (value.isStructStart()) {
        nestedKeys.add(key);
      }
    }
  }

  /** Notes that the value of this key has, at some depth, an object that {@link #hasMoves}. */
  void addMovesUnder(String key) {
    hasMovesInStates |= roleOf(key) == Role.STATES;
  }

  boolean hasMoves() {
    return nestedKeys.contains("on") || nestedKeys.contains(Library.TRANSITIONS);
  }

  boolean looksLikeAutomaton() {
    if (nestedKeys.isEmpty()) {
      return false;
    }
    if (size > MOST_KEYS) {
      return library() != null;
    }
    Set<Role> nested = rolesOf(nestedKeys);
    if (nested.isEmpty()) {
      return false;
    }
    Set<Role> all = rolesOf(keys);
    boolean hasEnds = all.contains(Role.ENDS);
    if (nested.contains(Role.MOVES)) {
      return hasEnds || all.contains(Role.STATES) || all.contains(Role.NODES);
    }
    return nested.contains(Role.STATES)
        ? hasEnds || hasMovesInStates || nested.contains(Role.LINKS)
        : nested.contains(Role.NODES) && nested.contains(Role.LINKS);
  }

  /** Returns the library of which this is a DFA or an NFA, as far as the keys tell. */
  @Nullable Library library() {
    return machine() != null ? null : Library.of(new HashSet<>(keys));
  }

  /** Says what an object that looks like an automaton is, as a noun with its article. */
  String kind() {
    String machine = machine();
    if (machine != null) {
      return machine;
    }
    for (Library library : Library.values()) {
      List<String> missing = library.missingFrom(new HashSet<>(keys));
      if (missing.size() == 1) {
        return "an automaton of " + library.title + " without the key " + missing.get(0);
      }
    }
    if (hasMovesInStates) {
      return "a machine with its transitions inside its states, as in XState";
    }
    return keys.contains("nodes") || keys.contains("vertices")
        ? "a graph of nodes and edges"
        : "an automaton in the form of neither automata-lib nor PySimpleAutomata";
  }

  /** Names the other machines of automata-lib, which have most or all of the keys of a DFA. */
  private @Nullable String machine() {
    if (keys.contains("stack_symbols")) {
      return "a pushdown automaton";
    }
    if (keys.contains("tape_symbols")) {
      return "a Turing machine";
    }
    return keys.contains("input_symbols") && keys.contains("final_state")
        ? "a GNFA, which has one final_state and patterns for labels"
        : null;
  }

  private static boolean isOfLibrary(String key) {
    return switch (key) {
      case "states", "transitions", "initial_state", "initial_states" -> true;
      case "input_symbols", "final_states", "alphabet", "accepting_states" -> true;
      default -> false;
    };
  }

  private static Set<Role> rolesOf(List<String> keys) {
    Set<Role> roles = EnumSet.noneOf(Role.class);
    for (String key : keys) {
      roles.add(roleOf(key));
    }
    roles.remove(Role.OTHER);
    return roles;
  }

  private static Role roleOf(String key) {
    return switch (key.toLowerCase(Locale.ROOT)
        .replace("_", "")
        .replace("-", "")
        .replace(" ", "")) {
      case "states", "numstates", "statecount" -> Role.STATES;
      // A keymap binds q, so the textbook's name for the states counts only beside moves.
      case "nodes", "vertices", "q" -> Role.NODES;
      case "transitions", "transition", "transitionfunction", "transitiontable" -> Role.MOVES;
      case "trans", "delta", "δ", "edges", "arcs" -> Role.MOVES;
      case "links", "moves", "adjacency" -> Role.LINKS;
      case "initial", "initials", "initialstate", "initialstates", "init", "q0" -> Role.ENDS;
      case "start", "startstate", "startstates", "startingstate", "startat" -> Role.ENDS;
      case "final", "finals", "finalstate", "finalstates" -> Role.ENDS;
      case "accept", "accepting", "acceptstates", "acceptingstates" -> Role.ENDS;
      default -> Role.OTHER;
    };
  }
}
