package org.convexlang.internal.product;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Trimming;
import org.convexlang.internal.collect.TupleIndex;

/**
 * Automata that say which letters of a word make a shorter one. Their letter is the innermost track
 * that reads: a relation has {@link #DROP} and {@link #KEEP}, and two nested relations have a third
 * letter for what both keep.
 */
public final class Patterns {
  public static final int DROP = Track.W;
  public static final int KEEP = Track.V;

  /** The four classic relations. Some shortcuts hold only for these instances. */
  public static final Nfa PREFIX = phases(new int[] {KEEP}, new int[] {DROP});

  public static final Nfa SUFFIX = phases(new int[] {DROP}, new int[] {KEEP});
  public static final Nfa FACTOR = phases(new int[] {DROP}, new int[] {KEEP}, new int[] {DROP});
  public static final Nfa SUBWORD = phases(new int[] {KEEP, DROP});

  public static final Nfa OUTFIX =
      new Nfa.Builder(2)
          .arc(KEEP, 0)
          .arc(DROP, 1)
          .endState(true)
          .arc(DROP, 1)
          .arc(KEEP, 2)
          .endState(true)
          .arc(KEEP, 2)
          .endState(true)
          .build();

  public static final Nfa BIFIX =
      new Nfa.Builder(2)
          .arc(KEEP, 1)
          .arc(DROP, 3)
          .endState(true)
          .arc(KEEP, 1)
          .arc(DROP, 2)
          .endState(true)
          .arc(DROP, 2)
          .endState(true)
          .arc(DROP, 3)
          .arc(KEEP, 4)
          .endState(true)
          .arc(KEEP, 4)
          .endState(true)
          .build();

  /** The relation of a word to itself. */
  static final Nfa EQUAL = phases(new int[] {KEEP});

  private Patterns() {}

  /** Returns phases joined by ε-moves, each a loop on its letters, as in the paper. */
  private static Nfa phases(int[]... loops) {
    Nfa.Builder pattern = new Nfa.Builder(2);
    for (int phase = 0; phase < loops.length; phase++) {
      for (int letter : loops[phase]) {
        pattern.arc(letter, phase);
      }
      if (phase + 1 < loops.length) {
        pattern.arc(Nfa.EPSILON, phase + 1);
      }
      pattern.endState(phase + 1 == loops.length);
    }
    return pattern.build();
  }

  /** Returns the part of a relation that drops at least one letter. */
  static Nfa proper(Nfa relation) {
    return taking(DROP, relation, true);
  }

  /** Returns the part of a relation that drops exactly one letter. */
  static Nfa oneStep(Nfa relation) {
    return taking(DROP, relation, false);
  }

  /** Returns the part of a relation that keeps at least one letter. */
  static Nfa keepingSome(Nfa relation) {
    return taking(KEEP, relation, true);
  }

  /** Returns the part of a relation that makes a move once, or if it may be repeated, at all. */
  private static Nfa taking(int move, Nfa relation, boolean mayRepeat) {
    TupleIndex states = new TupleIndex();
    states.add(Nfa.START, 0, 0, 0);
    Nfa.Builder result = new Nfa.Builder(2);
    for (int state = 0; state < states.size(); state++) {
      int phase = states.get(state, 0);
      int taken = states.get(state, 1);
      for (int arc = relation.firstArc(phase); arc < relation.endArc(phase); arc++) {
        int letter = relation.letter(arc);
        if (letter != move || taken == 0 || mayRepeat) {
          result.arc(letter, states.add(relation.target(arc), letter == move ? 1 : taken, 0, 0));
        }
      }
      result.endState(taken == 1 && relation.isAccepting(phase));
    }
    return Trimming.trim(result.build());
  }

  /** Returns the relation that keeps or drops a whole block of letters where this one has one. */
  static Nfa onBlocks(Nfa relation, int width) {
    // A state is a phase, the move that is under way, and the letters that it has yet to read.
    TupleIndex states = new TupleIndex();
    states.add(Nfa.START, 0, 0, 0);
    Nfa.Builder result = new Nfa.Builder(2);
    for (int state = 0; state < states.size(); state++) {
      int phase = states.get(state, 0);
      int left = states.get(state, 2);
      if (left > 0) {
        int move = states.get(state, 1);
        result.arc(move, states.add(phase, left > 1 ? move : 0, left - 1, 0)).endState(false);
        continue;
      }
      for (int arc = relation.firstArc(phase); arc < relation.endArc(phase); arc++) {
        int move = relation.letter(arc);
        int rest = move == Nfa.EPSILON ? 0 : width - 1;
        result.arc(move, states.add(relation.target(arc), rest > 0 ? move : 0, rest, 0));
      }
      result.endState(relation.isAccepting(phase));
    }
    return result.build();
  }

  /**
   * Runs {@code inner} on the letters that {@code outer} keeps. The inner relation changes phase
   * only while the outer can keep, so the factor relation in itself gives the paper's five modes.
   * That loses nothing: each relation with ε-moves passes through such a phase on every run.
   */
  static Nfa nest(Nfa outer, Nfa inner) {
    TupleIndex states = new TupleIndex();
    states.add(Nfa.START, Nfa.START, 0, 0);
    Nfa.Builder result = new Nfa.Builder(3);
    for (int state = 0; state < states.size(); state++) {
      int out = states.get(state, 0);
      int in = states.get(state, 1);
      for (int arc = outer.firstArc(out); arc < outer.endArc(out); arc++) {
        if (outer.letter(arc) != KEEP) {
          result.arc(outer.letter(arc), states.add(outer.target(arc), in, 0, 0));
          continue;
        }
        for (int move = inner.firstArc(in); move < inner.endArc(in); move++) {
          if (inner.letter(move) == Nfa.EPSILON) {
            result.arc(Nfa.EPSILON, states.add(out, inner.target(move), 0, 0));
          } else {
            int target = states.add(outer.target(arc), inner.target(move), 0, 0);
            result.arc(KEEP + inner.letter(move), target);
          }
        }
      }
      result.endState(outer.isAccepting(out) && inner.isAccepting(in));
    }
    return Trimming.trim(result.build());
  }
}
