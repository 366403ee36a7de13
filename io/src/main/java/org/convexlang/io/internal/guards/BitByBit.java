package org.convexlang.io.internal.guards;

import java.util.ArrayList;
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
 * states are those of the given automaton, and what is left of their decision diagrams at each
 * place in a block. So it has two letters, however many assignments the labels tell apart. O(nodes
 * × variables), if the variables are read in the diagrams' own order.
 */
final class BitByBit {
  private static final int MAX_STATES = 5_000_000;
  private static final List<String> BITS = List.of("0", "1");

  private final DecisionDiagrams diagrams;
  private final int[] order;
  private final int givenStates;
  private final Automaton.Builder builder;

  /** The states within a block, each a diagram and the place that is read next. */
  private final TupleIndex within = new TupleIndex();

  private BitByBit(Automaton states, DecisionDiagrams diagrams, int[] order) {
    this.diagrams = diagrams;
    this.order = order;
    this.givenStates = states.stateCount();
    this.builder = AutomatonCopy.of(states).alphabet(SymbolSet.of(BITS));
  }

  /**
   * Returns the languages of automata over the same variables, of which there is one at least. All
   * read the variables in one order.
   *
   * @throws LimitException if an automaton would be too large
   */
  static List<BlockLanguage> languages(List<Automaton> states, List<GuardedMoves> moves) {
    int variables = moves.get(0).variables.count();
    int largest = 0;
    for (int each = 1; each < moves.size(); each++) {
      largest =
          moves.get(each).diagrams.size() > moves.get(largest).diagrams.size() ? each : largest;
    }
    DecisionDiagrams diagrams = moves.get(largest).diagrams;
    int[] roots = moves.get(largest).diagramsByState(states.get(largest).stateCount());
    try {
      return languages(states, moves, ReadingOrder.of(diagrams, variables, roots));
    } catch (LimitException e) {
      // The diagrams' own order needs no new node.
      ListedLetters.rethrowUnlessSize(e);
      moves.forEach(each -> each.diagrams.forgetResults());
      return languages(states, moves, ReadingOrder.asGiven(variables));
    }
  }

  private static List<BlockLanguage> languages(
      List<Automaton> states, List<GuardedMoves> moves, int[] order) {
    List<BlockLanguage> languages = new ArrayList<>();
    for (int each = 0; each < moves.size(); each++) {
      languages.add(language(states.get(each), moves.get(each), order));
    }
    return languages;
  }

  /** Takes the level of the variable at each place in a block. */
  private static BlockLanguage language(Automaton states, GuardedMoves moves, int[] order) {
    Variables variables = moves.variables;
    Automaton bits = new BitByBit(states, moves.diagrams, order).build(moves);
    return BlockLanguage.of(bits, order.length, block -> variables.spell(bitsOf(block, order)));
  }

  private static int[] bitsOf(Word block, int[] order) {
    int[] bits = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      bits[order[place]] = BITS.indexOf(block.symbols().get(place));
    }
    return bits;
  }

  private Automaton build(GuardedMoves moves) {
    for (int move = 0; move < moves.count(); move++) {
      if (moves.diagram(move) == GuardedMoves.EPSILON) {
        builder.epsilon(moves.source(move), moves.target(move));
      }
    }
    // One diagram for all the moves of a state keeps a deterministic automaton deterministic.
    int[] roots = moves.diagramsByState(givenStates);
    for (int state = 0; state < givenStates; state++) {
      addMoves(state, roots[state], 0);
    }
    for (int inner = 0; inner < within.size(); inner++) {
      addMoves(givenStates + inner, within.get(inner, 0), within.get(inner, 1));
    }
    return builder.build();
  }

  private void addMoves(int state, int diagram, int place) {
    Interrupts.check();
    for (int bit = 0; bit < BITS.size(); bit++) {
      int rest = diagrams.restricted(diagram, order[place], bit);
      if (place + 1 == order.length) {
        for (int target : diagrams.numbersAt(rest)) {
          builder.transition(state, BITS.get(bit), target);
        }
      } else if (rest != DecisionDiagrams.FALSE) {
        builder.transition(state, BITS.get(bit), stateWithin(rest, place + 1));
      }
    }
  }

  private int stateWithin(int diagram, int place) {
    int known = within.size();
    int inner = within.add(diagram, place, 0, 0);
    if (inner == MAX_STATES) {
      throw new LimitException(Limit.STATES);
    }
    return inner == known ? builder.addState() : givenStates + inner;
  }
}
