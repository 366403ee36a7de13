package org.convexlang.internal.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.convexlang.SymbolSet;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.graph.Components;
import org.convexlang.internal.graph.Descent;
import org.convexlang.internal.limit.Budget;

/**
 * Finds the optional letters of an automaton that still has its ε-moves. A letter is optional if
 * ε-moves lead around each arc that reads it, and required otherwise. A chain of many different
 * optional letters is what makes the removal of ε-moves quadratic, and much can be told of it
 * beforehand. O(states + arcs).
 */
public final class OptionalLetters {
  /**
   * The optional letters that are kept. Each word of a witness adds about one letter to the word
   * inside it, so a short witness needs no more than these.
   */
  private static final int FEW = 4;

  private static final int UNREACHED = -1;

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

  /**
   * Returns true only if all members have equally many required letters, with each repeat counted.
   * That is so if all paths to a state read the same number of them, and that number is the same
   * for all accepting states.
   */
  public boolean hasFixedNumberOfRequired() {
    Nfa nfa = packed.nfa();
    int[] read = new int[nfa.stateCount()];
    Arrays.fill(read, UNREACHED);
    read[Nfa.START] = 0;
    IntList waiting = new IntList();
    waiting.add(Nfa.START);
    while (!waiting.isEmpty()) {
      int state = waiting.pop();
      for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
        int letter = nfa.letter(arc);
        int after = read[state] + (letter != Nfa.EPSILON && required.get(letter) ? 1 : 0);
        if (read[nfa.target(arc)] == UNREACHED) {
          read[nfa.target(arc)] = after;
          waiting.add(nfa.target(arc));
        } else if (read[nfa.target(arc)] != after) {
          return false;
        }
      }
    }
    IntStream ends = IntStream.range(0, read.length).filter(nfa::isAccepting);
    return ends.map(end -> read[end]).filter(count -> count != UNREACHED).distinct().count() <= 1;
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
