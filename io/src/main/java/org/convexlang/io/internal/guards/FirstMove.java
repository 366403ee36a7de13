package org.convexlang.io.internal.guards;

import org.convexlang.io.internal.text.Text;

/**
 * MONA's first move reads the Boolean variables, and no position of the word. Where it has one
 * target, a reader starts there. Otherwise the move has to stay.
 */
public final class FirstMove {
  private FirstMove() {}

  /** Warns that each word has one more symbol than its author may think. */
  public static void warnThatItStays(Text text, int line) {
    text.warn(
        line,
        "MONA's first move depends on a Boolean variable, so it stays, and the first symbol of"
            + " each word is no position",
        "bind each var0 with ex0 or all0");
  }
}
