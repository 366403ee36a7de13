package org.convexlang;

import static com.google.common.base.Preconditions.checkState;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.collect.IntList;
import org.jspecify.annotations.Nullable;

/**
 * An immutable finite automaton as its author gave it: deterministic or not, partial or complete,
 * with ε-moves and any number of initial states. States are the numbers from 0 up, and may have
 * names.
 *
 * <pre>{@code
 * Automaton handshake =
 *     Automaton.builder()
 *         .initial("closed")
 *         .transition("closed", "SYN", "waiting")
 *         .transition("waiting", "ACK", "open")
 *         .accepting("open")
 *         .buildStrictly();
 * }</pre>
 */
public final class Automaton {
  private final SourceNfa arcs;

  /** A state past the end, or one whose entry is null, is named by its number. */
  private final List<@Nullable String> names;

  /** A move on any one of the symbols, or an ε-move where there is no symbol. */
  public record Transition(int source, SymbolSet symbols, int target) {
    /** Returns whether the move reads nothing. */
    public boolean isEpsilon() {
      return symbols.isEmpty();
    }
  }

  Automaton(SourceNfa arcs, List<@Nullable String> names) {
    this.arcs = arcs;
    this.names = names;
  }

  static Automaton of(SourceNfa arcs) {
    return new Automaton(arcs, List.of());
  }

  static Automaton of(LetteredNfa packed, SymbolSet alphabet) {
    return of(packed.unpack(alphabet));
  }

  /** Returns a builder with no state. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of states. */
  public int stateCount() {
    return arcs.stateCount();
  }

  /** Returns the state's name, or its number where it was given none. */
  public String stateName(int state) {
    String name = Objects.checkIndex(state, stateCount()) < names.size() ? names.get(state) : null;
    return name != null ? name : Integer.toString(state);
  }

  /** Returns whether runs may start in the state. */
  public boolean isInitial(int state) {
    return arcs.isInitial(Objects.checkIndex(state, stateCount()));
  }

  /** Returns whether runs may end in the state. */
  public boolean isAccepting(int state) {
    return arcs.isAccepting(Objects.checkIndex(state, stateCount()));
  }

  /** Returns the transitions in the order in which they were added. */
  public List<Transition> transitions() {
    return new AbstractList<>() {
      @Override
      public Transition get(int arc) {
        Objects.checkIndex(arc, size());
        return new Transition(arcs.source(arc), arcs.symbols(arc), arcs.target(arc));
      }

      @Override
      public int size() {
        return arcs.arcCount();
      }
    };
  }

  /** Returns the symbols that were declared, and those on any transition. */
  public SymbolSet alphabet() {
    return arcs.alphabet();
  }

  /** Returns whether some run on the word leads from an initial state to an accepting one. */
  public boolean accepts(Word word) {
    return arcs.accepts(word.symbols());
  }

  SourceNfa arcs() {
    return arcs;
  }

  Automaton withAlphabet(SymbolSet more) {
    return new Automaton(arcs.withAlphabet(more), names);
  }

  @Override
  public String toString() {
    return "Automaton with " + stateCount() + " states and " + arcs.arcCount() + " transitions";
  }

  /**
   * Collects states and transitions. A state is given by name, which adds it when first used, or by
   * the number that {@link #addState()} or {@link #state(String)} returned.
   */
  public static final class Builder {
    private final List<@Nullable String> names = new ArrayList<>();
    private final Map<String, Integer> stateOfName = new HashMap<>();
    private final List<SymbolSet> labels = new ArrayList<>();
    private final Map<SymbolSet, Integer> labelOfSet = new HashMap<>();
    private final Map<String, Integer> labelOfSymbol = new HashMap<>();
    private final IntList arcs = new IntList();
    private final BitSet initial = new BitSet();
    private final BitSet accepting = new BitSet();
    private int stateCount;

    private Builder() {}

    /** Returns a line for people. Its form may change. */
    @Override
    public String toString() {
      return "Builder of an automaton with " + stateCount + " states";
    }

    /** Adds a state with no name, and returns its number. */
    public int addState() {
      return stateCount++;
    }

    /** Returns the number of the state with this name, adding the state if it is new. */
    public int state(String name) {
      Integer known = stateOfName.putIfAbsent(Objects.requireNonNull(name), stateCount);
      if (known != null) {
        return known;
      }
      while (names.size() < stateCount) {
        names.add(null);
      }
      names.add(name);
      return addState();
    }

    /** Makes the state initial. */
    public Builder initial(int state) {
      initial.set(Objects.checkIndex(state, stateCount));
      return this;
    }

    /** Makes the states initial. */
    public Builder initial(String... states) {
      for (String name : states) {
        initial(state(name));
      }
      return this;
    }

    /** Makes the state accepting. */
    public Builder accepting(int state) {
      accepting.set(Objects.checkIndex(state, stateCount));
      return this;
    }

    /** Makes the states accepting. */
    public Builder accepting(String... states) {
      for (String name : states) {
        accepting(state(name));
      }
      return this;
    }

    /** Adds a move on one symbol. */
    public Builder transition(int source, String symbol, int target) {
      Integer label = labelOfSymbol.get(symbol);
      if (label == null) {
        label = label(SymbolSet.of(symbol));
        labelOfSymbol.put(symbol, label);
      }
      return arc(source, label, target);
    }

    /** Adds a move on one symbol. */
    public Builder transition(String source, String symbol, String target) {
      return transition(state(source), symbol, state(target));
    }

    /** Adds a move on each of the symbols, and so none where the set is empty. */
    public Builder transition(int source, SymbolSet symbols, int target) {
      return symbols.isEmpty() ? this : arc(source, label(symbols), target);
    }

    /** Adds a move on each of the symbols, and so none where the set is empty. */
    public Builder transition(String source, SymbolSet symbols, String target) {
      return transition(state(source), symbols, state(target));
    }

    /** Adds a move that reads nothing. */
    public Builder epsilon(int source, int target) {
      return arc(source, SourceNfa.EPSILON, target);
    }

    /** Adds a move that reads nothing. */
    public Builder epsilon(String source, String target) {
      return epsilon(state(source), state(target));
    }

    /** Declares symbols that belong to the alphabet even if no transition reads them. */
    public Builder alphabet(SymbolSet symbols) {
      if (!symbols.isEmpty()) {
        label(symbols);
      }
      return this;
    }

    /**
     * Returns the automaton. With no initial state it accepts nothing; see {@link #buildStrictly}.
     */
    public Automaton build() {
      return new Automaton(
          new SourceNfa(
              stateCount,
              arcs.toArray(),
              List.copyOf(labels),
              (BitSet) initial.clone(),
              (BitSet) accepting.clone()),
          new ArrayList<>(names));
    }

    /**
     * Like {@link #build}, but refuses the slips that make the language empty, of which nearly
     * every property holds.
     *
     * @throws IllegalStateException if no state is initial, or none is accepting
     */
    public Automaton buildStrictly() {
      checkState(!initial.isEmpty(), "no state is initial; call initial on the builder");
      checkState(!accepting.isEmpty(), "no state is accepting; call accepting on the builder");
      return build();
    }

    private int label(SymbolSet symbols) {
      Integer known = labelOfSet.get(symbols);
      if (known != null) {
        return known;
      }
      labelOfSet.put(symbols, labels.size());
      labels.add(symbols);
      return labels.size() - 1;
    }

    private Builder arc(int source, int label, int target) {
      Objects.checkIndex(source, stateCount);
      Objects.checkIndex(target, stateCount);
      arcs.add(source);
      arcs.add(label);
      arcs.add(target);
      return this;
    }
  }
}
