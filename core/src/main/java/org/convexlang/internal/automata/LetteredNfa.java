package org.convexlang.internal.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.convexlang.SymbolSet;
import org.convexlang.internal.collect.Groups;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;

/** An automaton over numbered letters, with the symbols that each letter stands for. */
public record LetteredNfa(Nfa nfa, List<Letter> letters) {
  /**
   * Packs an automaton. If its state 0 is its one initial state, its states keep their numbers.
   * Otherwise state 0 trades numbers with the initial state, which is a new one, after all others,
   * if there are none or several.
   */
  public static LetteredNfa of(SourceNfa source, Budget budget) {
    Minterms minterms = new Minterms(source.labels(), budget);
    int[][] lettersOfLabel = new int[source.labels().size()][];
    for (int label = 0; label < lettersOfLabel.length; label++) {
      lettersOfLabel[label] = minterms.lettersOf(label);
    }
    return new LetteredNfa(
        pack(source, lettersOfLabel, minterms.letters().size(), budget), minterms.letters());
  }

  /** Packs an automaton as {@link #of} does, given the letters of each of its labels. */
  static Nfa pack(SourceNfa source, int[][] lettersOfLabel, int letterCount, Budget budget) {
    int[] sources = new int[source.arcCount()];
    for (int arc = 0; arc < sources.length; arc++) {
      sources[arc] = source.source(arc);
    }
    int start = source.start();
    Groups arcs = new Groups(sources, source.stateCount());
    Nfa.Builder packed = new Nfa.Builder(letterCount, sources.length);
    for (int number = 0; number < Math.max(source.stateCount(), start + 1); number++) {
      int state = trade(number, start);
      if (state == source.stateCount()) {
        IntList initial = source.initialStates();
        while (!initial.isEmpty()) {
          packed.arc(Nfa.EPSILON, trade(initial.pop(), start));
        }
        packed.endState(false);
        continue;
      }
      for (int at = arcs.first(state); at < arcs.end(state); at++) {
        int label = source.label(arcs.member(at));
        int target = trade(source.target(arcs.member(at)), start);
        if (label == SourceNfa.EPSILON) {
          packed.arc(Nfa.EPSILON, target);
        } else {
          for (int letter : lettersOfLabel[label]) {
            packed.arc(letter, target);
          }
          budget.pass(lettersOfLabel[label].length);
        }
      }
      packed.endState(source.isAccepting(state));
      budget.spend(1);
      budget.checkMemory(packed.bytes());
    }
    return packed.build();
  }

  /** Maps a state of the source to its packed number, and back. */
  public static int trade(int state, int start) {
    return state == start ? Nfa.START : state == Nfa.START ? start : state;
  }

  /** Returns the automaton with symbols on its arcs, and with all of an alphabet declared. */
  public SourceNfa unpack(SymbolSet alphabet) {
    List<SymbolSet> labels = new ArrayList<>();
    for (Letter letter : letters) {
      labels.add(letter.symbols());
    }
    if (!alphabet.isEmpty()) {
      labels.add(alphabet);
    }
    int[] arcs = new int[3 * nfa.arcCount()];
    BitSet accepting = new BitSet();
    for (int state = 0; state < nfa.stateCount(); state++) {
      for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
        arcs[3 * arc] = state;
        arcs[3 * arc + 1] = nfa.letter(arc) == Nfa.EPSILON ? SourceNfa.EPSILON : nfa.letter(arc);
        arcs[3 * arc + 2] = nfa.target(arc);
      }
      accepting.set(state, nfa.isAccepting(state));
    }
    BitSet initial = new BitSet();
    initial.set(Nfa.START);
    return new SourceNfa(nfa.stateCount(), arcs, labels, initial, accepting);
  }

  /** Returns another automaton over the same letters. */
  public LetteredNfa with(Nfa other) {
    return new LetteredNfa(other, letters);
  }
}
