package org.convexlang.internal.text;

import org.convexlang.Witness;

/** Says in one sentence why a witness refutes its property. */
public final class WitnessSentence {
  private WitnessSentence() {}

  /** Returns the sentence, with no full stop. */
  public static String of(Witness witness) {
    String relation = witness.property().relation().name();
    String isPartOf = " is a " + relation + " of ";
    String v = WordSpelling.quoted(witness.v(), witness.w());
    String w = WordSpelling.quoted(witness.w(), witness.w());
    return switch (witness.property().kind()) {
      case FREE -> v + isPartOf + w + ", and both are in the language";
      case CLOSED -> v + isPartOf + w + ", but only the longer is in the language";
      case CONVERSE_CLOSED -> v + isPartOf + w + ", but only the shorter is in the language";
      case CONVEX ->
          WordSpelling.quoted(witness.u().orElseThrow(), witness.w())
              + (isPartOf + v + ", which" + isPartOf + w)
              + ", and only the middle one is not in the language";
    };
  }
}
