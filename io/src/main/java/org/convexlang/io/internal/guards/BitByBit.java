package org.convexlang.io.internal.guards;

import com.google.common.primitives.Ints;
import java.util.List;
import org.convexlang.Automaton;
import org.convexlang.BlockLanguage;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.SymbolSet;
import org.convexlang.Word;
import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.io.internal.formats.AutomatonCopy;
import org.convexlang.io.internal.text.Interrupts;

/**
 * Makes an automaton that reads each assignment as a block of bits, one for each variable. Its
 * states are those of the given automaton, and the nodes of their decision diagrams at each level.
 * So it has two letters, however many assignments the labels tell apart. O(nodes × variables).
 */
final class BitByBit {
  private static final int MAX_STATES = 5_000_000;

  /** Past so many states of one level, no table of their pairs is made, and searches are slow. */
  private static final int WIDE_LEVEL = 8192;

  private static final List<String> BITS = List.of("0", "1");

  private final Variables variables;
  private final DecisionDiagrams diagrams;
  private final int width;
  private final int givenStates;
  private final Automaton.Builder builder;

  /** The states within a block, each a node and the level that is read next. */
  private final TupleIndex within = new TupleIndex();

  private final int[] statesOfLevel;

  /**
   * Takes moves over one variable at least.
   *
   * @throws LimitException if the automaton would be too large
   */
  BitByBit(Automaton states, GuardedMoves moves) {
    this.variables = moves.variables;
    this.diagrams = moves.diagrams;
    this.width = variables.count();
    this.givenStates = states.stateCount();
    this.statesOfLevel = new int[width];
    this.builder = AutomatonCopy.of(states).alphabet(SymbolSet.of(BITS));
    unroll(moves);
  }

  /** Returns whether some level is wide, and wider than the given automaton. */
  boolean isTooWide() {
    return Ints.max(statesOfLevel) > Math.max(WIDE_LEVEL, givenStates);
  }

  BlockLanguage language() {
    // The language must not hold on to the builder.
    Variables spelling = variables;
    return BlockLanguage.of(builder.build(), width, block -> spelling.spell(bitsOf(block)));
  }

  private static int[] bitsOf(Word block) {
    return block.symbols().stream().mapToInt(BITS::indexOf).toArray();
  }

  private void unroll(GuardedMoves moves) {
    // One diagram for all the moves of a state keeps a deterministic automaton deterministic.
    int[] roots = new int[givenStates];
    for (int move = 0; move < moves.count(); move++) {
      Interrupts.check();
      int source = moves.source(move);
      if (moves.diagram(move) == GuardedMoves.EPSILON) {
        builder.epsilon(source, moves.target(move));
      } else {
        roots[source] = diagrams.or(roots[source], moves.branching(move));
      }
    }
    for (int state = 0; state < givenStates; state++) {
      addMoves(state, roots[state], 0);
    }
    for (int inner = 0; inner < within.size(); inner++) {
      addMoves(givenStates + inner, within.get(inner, 0), within.get(inner, 1));
    }
  }

  private void addMoves(int state, int node, int level) {
    Interrupts.check();
    for (int bit = 0; bit < BITS.size(); bit++) {
      int rest = diagrams.branch(node, level, bit);
      if (level + 1 == width) {
        for (int target : diagrams.numbersAt(rest)) {
          builder.transition(state, BITS.get(bit), target);
        }
      } else if (rest != DecisionDiagrams.FALSE) {
        builder.transition(state, BITS.get(bit), stateWithin(rest, level + 1));
      }
    }
  }

  private int stateWithin(int node, int level) {
    int known = within.size();
    int inner = within.add(node, level, 0, 0);
    if (inner == MAX_STATES) {
      throw new LimitException(Limit.STATES);
    }
    if (inner < known) {
      return givenStates + inner;
    }
    statesOfLevel[level]++;
    return builder.addState();
  }
}
