package org.convexlang;

/**
 * Thrown for a regular expression that is malformed, uses a construct that Convex does not compile,
 * or is too large.
 */
public final class RegexException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTED = 200;

  /** What is wrong. */
  private final String reason;

  /** The refused pattern. */
  private final String pattern;

  /** Counted in code points, from 1. */
  private final int position;

  /** Counted from 0. */
  private final int patternIndex;

  /**
   * Creates a refusal.
   *
   * @param reason what is wrong, in words
   * @param pattern the refused pattern
   * @param position where the fault starts, in code points from 1
   * @param patternIndex the index of the pattern in its list, from 0
   */
  public RegexException(String reason, String pattern, int position, int patternIndex) {
    super(reason + " at position " + position + " of " + shortened(pattern));
    this.reason = reason;
    this.pattern = pattern;
    this.position = position;
    this.patternIndex = patternIndex;
  }

  private static String shortened(String pattern) {
    return pattern.codePointCount(0, pattern.length()) <= LONGEST_QUOTED
        ? pattern
        : pattern.substring(0, pattern.offsetByCodePoints(0, LONGEST_QUOTED)) + "…";
  }

  /** {@return what is wrong, in words and without the position} */
  public String reason() {
    return reason;
  }

  /** {@return the refused pattern} */
  public String pattern() {
    return pattern;
  }

  /** {@return where in the pattern the fault starts, counted in code points from 1} */
  public int position() {
    return position;
  }

  /** {@return the index of the pattern in the list it came in, from 0; 0 for a lone pattern} */
  public int patternIndex() {
    return patternIndex;
  }
}
