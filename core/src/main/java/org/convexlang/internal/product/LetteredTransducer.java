package org.convexlang.internal.product;

import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.SymbolSet;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Transducer.Move;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Transducer} over the letters of one search, with no silent move. A state is given the
 * moves that silent ones lead to when it is first reached, in O(moves). Not for several threads.
 *
 * <p>For words of several parts, each part goes through the transducer or else is copied, and the
 * separator leads from the end of one part to the start of the next.
 */
public final class LetteredTransducer {
  private static final long ARC_BYTES = 40;

  /**
   * A move, with the letters that x and y may have on it. The sets must not be changed.
   *
   * @param kind one of the four moves of {@link PairModes} within a part
   */
  public record Arc(int kind, BitSet ofX, BitSet ofY, int target) {}

  private record State(List<Arc> arcs, boolean isAccepting) {}

  private final Transducer transducer;
  private final List<String> symbols;
  private final int separator;
  private final Budget budget;
  private final Map<SymbolSet, BitSet> lettersOfLabel = new HashMap<>();

  /** The states that have been reached. The last is the one that copies a part. */
  private final @Nullable State[] states;

  private long bytes;

  /**
   * Takes the symbol of each letter.
   *
   * @param separator the letter between parts, or {@link PairModes#NONE}
   */
  LetteredTransducer(Transducer transducer, List<String> symbols, int separator, Budget budget) {
    this.transducer = transducer;
    this.symbols = symbols;
    this.separator = separator;
    this.budget = budget;
    states = new State[transducer.stateCount() + 1];
  }

  public List<Arc> arcsFrom(int state) {
    return state(state).arcs();
  }

  boolean isAccepting(int state) {
    return state(state).isAccepting();
  }

  private State state(int number) {
    State known = states[number];
    if (known == null) {
      known = closed(number);
      states[number] = known;
    }
    return known;
  }

  private State closed(int state) {
    int copying = transducer.stateCount();
    List<Arc> arcs = new ArrayList<>();
    boolean accepts = state != copying && addArcs(state, arcs);
    if (separator != PairModes.NONE) {
      BitSet between = new BitSet();
      between.set(separator);
      if (state == Transducer.START || state == copying) {
        BitSet within = new BitSet();
        within.set(0, symbols.size());
        within.clear(separator);
        arcs.add(new Arc(PairModes.KEEP, within, within, copying));
        accepts = true;
      }
      if (accepts) {
        arcs.add(new Arc(PairModes.KEEP, between, between, Transducer.START));
      }
    }
    bytes += ARC_BYTES * arcs.size();
    budget.checkMemory(bytes);
    return new State(arcs, accepts);
  }

  /** Adds the arcs of all states that silent moves lead to, and returns whether one accepts. */
  private boolean addArcs(int state, List<Arc> arcs) {
    SuccessorsFunction<Integer> silently =
        source ->
            transducer.movesFrom(source).stream()
                .filter(move -> move.kind() == Transducer.SILENT)
                .map(Move::target)
                .toList();
    boolean accepts = false;
    for (int reached : Traverser.forGraph(silently).breadthFirst(state)) {
      accepts |= transducer.isAccepting(reached);
      for (Move move : transducer.movesFrom(reached)) {
        budget.spend(Budget.HASHED);
        BitSet ofX = lettersOf(move.read());
        BitSet ofY = lettersOf(move.written());
        if (!ofX.isEmpty() || !ofY.isEmpty()) {
          arcs.add(new Arc(move.kind(), ofX, ofY, move.target()));
        }
      }
    }
    return accepts;
  }

  private BitSet lettersOf(SymbolSet label) {
    BitSet letters = lettersOfLabel.get(label);
    if (letters == null) {
      budget.spend(symbols.size());
      letters = new BitSet();
      for (int letter = 0; letter < symbols.size(); letter++) {
        String symbol = symbols.get(letter);
        letters.set(letter, letter != separator && transducer.covers(label, symbol));
      }
      bytes += letters.size() / Byte.SIZE;
      lettersOfLabel.put(label, letters);
    }
    return letters;
  }
}
