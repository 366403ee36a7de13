package org.convexlang.bench.extremal;

import org.convexlang.Decision;
import org.convexlang.Language;
import org.convexlang.Property;
import org.convexlang.Relation;

/** A property, and the number of states and of letters of the DFAs to search. */
public record Problem(Property property, int states, int letters) {
  /** Checks the sizes. */
  public Problem {
    if (!Relation.classic().contains(property.relation())) {
      throw new IllegalArgumentException(
          "the search knows the sixteen properties, not " + property);
    }
    if (states < 1 || states > 32 || letters < 1 || letters > 8) {
      throw new IllegalArgumentException("the search takes 1 to 32 states and 1 to 8 letters");
    }
  }

  /** Returns a name for files. */
  String id() {
    return property + "-" + states + "x" + letters;
  }

  /** Has the ordinary engine check the size that the search found. */
  void confirm(Dfa dfa) {
    if (dfa.size() > 0) {
      Decision decision = Language.of(dfa.toAutomaton(letters)).decide(property);
      if (decision.witness().map(witness -> witness.w().length()).orElse(0) != dfa.size()) {
        throw new IllegalStateException("the search found " + dfa + ", but " + decision);
      }
    }
  }
}
