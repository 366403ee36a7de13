package org.convexlang.internal.text;

import org.convexlang.Witness;

/** Writes a witness for people. */
public final class WitnessSentence {
  private WitnessSentence() {}

  /** Names the two longest words and their relation. */
  public static String of(Witness witness) {
    return witness.v() + " is a " + witness.property().relation() + " of " + witness.w();
  }
}
