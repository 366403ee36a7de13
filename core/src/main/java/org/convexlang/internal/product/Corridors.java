package org.convexlang.internal.product;

import static org.convexlang.internal.product.Track.V;
import static org.convexlang.internal.product.Track.W;

import java.util.Arrays;
import org.convexlang.internal.automata.Nfa;

/**
 * Finds runs of product states that each have one move, to a state that has no other way in. Such a
 * run can be one edge. Long witnesses consist of little else, since they come from tracks that go
 * side by side along cycles. O(states + arcs) to set up.
 */
final class Corridors {
  private final int trackCount;

  /** For a state with one arc, to a state with no other way in: its letter, or else NONE. */
  private final int[] letters;

  private final int[] targets;

  /** The modes in which all tracks read together, and that are entered as the innermost starts. */
  private final boolean[] together;

  /** The modes with another move, which finishes the innermost track. */
  private final boolean[] mayFinish;

  private final ProductNfa product;

  /** Takes a product whose tracks are in states of this automaton, or past its last one. */
  Corridors(Nfa nfa, Modes modes, ProductNfa product) {
    this.trackCount = modes.trackCount();
    this.product = product;
    int[] waysIn = new int[nfa.stateCount()];
    for (int arc = 0; arc < nfa.arcCount(); arc++) {
      // A track starts afresh in any mode, so what follows the start has many ways in.
      waysIn[nfa.target(arc)] += arc < nfa.endArc(Nfa.START) ? 2 : 1;
    }
    waysIn[Nfa.START] += 2;
    letters = new int[waysIn.length + 1];
    targets = new int[waysIn.length];
    Arrays.fill(letters, Nfa.NONE);
    for (int state = 0; state < waysIn.length; state++) {
      int arc = nfa.firstArc(state);
      if (nfa.endArc(state) == arc + 1 && waysIn[nfa.target(arc)] == 1) {
        letters[state] = nfa.letter(arc);
        targets[state] = nfa.target(arc);
      }
    }
    together = new boolean[modes.pattern().stateCount()];
    mayFinish = new boolean[together.length];
    classify(modes);
  }

  private void classify(Modes modes) {
    Nfa pattern = modes.pattern();
    int all = trackCount - 1;
    for (int mode = 0; mode < together.length; mode++) {
      together[mode] = pattern.step(mode, all) == mode;
    }
    for (int mode = 0; mode < together.length; mode++) {
      for (int arc = pattern.firstArc(mode); arc < pattern.endArc(mode); arc++) {
        int target = pattern.target(arc);
        if (target != mode || pattern.letter(arc) != all) {
          mayFinish[mode] = true;
          together[mode] &= modes.liveTracks(target) < trackCount;
          together[target] &= !modes.hasStarted(mode, all);
        }
      }
    }
  }

  /**
   * Moves the tracks, given by number, to the end of their corridor, and returns its length. It
   * stops short of a state that may accept, so that a search meets that in its turn.
   */
  int follow(int mode, int[] states) {
    if (!together[mode]) {
      return 0;
    }
    Track outer = product.track(W);
    Track innermost = product.track(trackCount - 1);
    // With two tracks, v is also the innermost.
    int w = states[W];
    int v = states[V];
    int inner = states[trackCount - 1];
    int length = 0;
    while (letters[w] != Nfa.NONE
        && letters[v] == letters[w]
        && letters[inner] == letters[w]
        && !(mayFinish[mode] && innermost.isSatisfied(inner))
        && !(innermost.isSatisfied(targets[inner]) && outer.isSatisfied(targets[w]))) {
      w = targets[w];
      v = targets[v];
      inner = targets[inner];
      length++;
    }
    states[W] = w;
    states[V] = v;
    states[trackCount - 1] = inner;
    return length;
  }

  /** Returns the step along a corridor from a state of w. */
  int step(int w) {
    return Step.of(letters[w], trackCount - 1);
  }

  /** Returns the state of w after that step. */
  int next(int w) {
    return targets[w];
  }
}
