package org.convexlang.internal.route;

import org.convexlang.internal.automata.LazyDfa;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.Step;
import org.convexlang.internal.product.Track;
import org.convexlang.internal.product.WitnessPath;

/**
 * Turns a witness against convexity for a classic relation into one with the same w, in which v is
 * u and one letter. Adding v's letters to u one at a time leads from a member to a word that is
 * none, so a binary search finds a step that leaves the language. O(|v| × log |v|) for a DFA.
 */
final class OneStepWitness {
  private OneStepWitness() {}

  static WitnessPath of(ProductSpec spec, WitnessPath witness, LetteredNfa on, Budget budget) {
    int[] word = witness.word(Track.W, on.letters());
    int[] turns = turns(spec, witness);
    LazyDfa dfa = new LazyDfa(on.nfa(), budget);
    int member = 0;
    int outside = witness.lengths().v() - witness.lengths().u();
    // In a minimal witness only the last step leaves the language, so that is tried first.
    for (int added = outside - 1; added > member; added = (member + outside) / 2) {
      IntList kept = new IntList();
      for (int place = 0; place < word.length; place++) {
        if (turns[place] <= added) {
          kept.add(word[place]);
        }
      }
      budget.spend(word.length);
      if (dfa.accepts(kept.toArray())) {
        member = added;
      } else {
        outside = added;
      }
    }
    int[] steps = new int[word.length];
    for (int place = 0; place < word.length; place++) {
      int reader = turns[place] <= member ? Track.U : turns[place] == outside ? Track.V : Track.W;
      steps[place] = Step.of(word[place], reader);
    }
    return new WitnessPath(steps, on.letters());
  }

  /**
   * Returns for each place in w when its letter is added: first those after u's start, outwards.
   */
  private static int[] turns(ProductSpec spec, WitnessPath witness) {
    int[] turns = new int[witness.lengths().w()];
    int start = 0;
    while (start < turns.length && witness.reader(start) != Track.U) {
      start++;
    }
    if (start == turns.length && spec.isPrefix()) {
      start = 0;
    }
    int turn = 0;
    for (int at = 0; at < turns.length; at++) {
      int place = start + at < turns.length ? start + at : turns.length - 1 - at;
      int reader = witness.reader(place);
      turns[place] = reader == Track.U ? 0 : reader == Track.V ? ++turn : Integer.MAX_VALUE;
    }
    return turns;
  }
}
