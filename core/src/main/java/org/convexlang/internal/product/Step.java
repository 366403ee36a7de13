package org.convexlang.internal.product;

/**
 * The label of a product's move, packed in an int: the letter above the low two bits, and in those
 * the innermost track that reads it. The steps of an accepting path spell a whole witness.
 */
public final class Step {
  /** A change of mode that reads nothing. */
  public static final int EPSILON = -1;

  private Step() {}

  public static int of(int letter, int innermostReader) {
    return letter << 2 | innermostReader;
  }

  public static int letter(int step) {
    return step >> 2;
  }

  /** Returns whether the track's word has the step's letter. */
  public static boolean isReadBy(int step, int track) {
    return step != EPSILON && (step & 3) >= track;
  }

  /** Returns how much longer the step makes the track's word. */
  public static int length(int step, int track) {
    return isReadBy(step, track) ? 1 : 0;
  }
}
