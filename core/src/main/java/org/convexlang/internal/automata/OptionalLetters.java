package org.convexlang.internal.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.convexlang.SymbolSet;
import org.convexlang.internal.graph.Components;
import org.convexlang.internal.graph.Descent;
import org.convexlang.internal.limit.Budget;

/**
 * Finds the optional letters of an automaton that still has its ε-moves. A letter is optional if
 * ε-moves lead around each arc that reads it. A chain of many different ones is what makes the
 * removal of ε-moves quadratic, and much can be told of it beforehand. O(states + arcs).
 */
public final class OptionalLetters {
  /**
   * The optional letters that are kept. Each word of a witness adds about one letter to the word
   * inside it, so a short witness needs no more than these.
   */
  private static final int FEW = 4;

  private final LetteredNfa packed;
  private final BitSet required = new BitSet();

  public OptionalLetters(SourceNfa source, Budget budget) {
    packed = LetteredNfa.of(source, budget);
    Nfa nfa = packed.nfa();
    Components components = new Components(nfa.adjacency(true));
    Descent byEpsilon = new Descent(components);
    for (int state = 0; state < nfa.stateCount(); state++) {
      for (int arc = nfa.seek(state, 0); arc < nfa.endArc(state); arc++) {
        if (!byEpsilon.leadsTo(components.of(state), components.of(nfa.target(arc)))) {
          required.set(nfa.letter(arc));
        }
      }
    }
  }

  /** Returns true only if any letter can be dropped from any member. */
  public boolean areAllOptional() {
    return required.isEmpty();
  }

  /** Returns whether the automaton has no cycle, so that its language is finite. */
  public boolean isAcyclic() {
    Nfa nfa = packed.nfa();
    return IntStream.range(0, nfa.stateCount()).noneMatch(nfa.components()::isOnCycle);
  }

  /**
   * Returns the automaton over the required letters and the first few optional ones. Of the words
   * over those letters, it accepts the same as the whole automaton.
   */
  public SourceNfa withFew() {
    Nfa nfa = packed.nfa();
    BitSet kept = (BitSet) required.clone();
    for (int arc = 0, optional = 0; arc < nfa.arcCount() && optional < FEW; arc++) {
      if (nfa.letter(arc) != Nfa.EPSILON && !kept.get(nfa.letter(arc))) {
        kept.set(nfa.letter(arc));
        optional++;
      }
    }
    List<Letter> letters = new ArrayList<>();
    int[] renamed = new int[nfa.letterCount()];
    for (int letter = kept.nextSetBit(0); letter >= 0; letter = kept.nextSetBit(letter + 1)) {
      renamed[letter] = letters.size();
      letters.add(packed.letters().get(letter));
    }
    Nfa.Builder fewer = new Nfa.Builder(letters.size());
    for (int state = 0; state < nfa.stateCount(); state++) {
      for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
        int letter = nfa.letter(arc);
        if (letter == Nfa.EPSILON || kept.get(letter)) {
          fewer.arc(letter == Nfa.EPSILON ? letter : renamed[letter], nfa.target(arc));
        }
      }
      fewer.endState(nfa.isAccepting(state));
    }
    return new LetteredNfa(fewer.build(), letters).unpack(SymbolSet.empty());
  }
}
