package org.convexlang.internal.regex;

/**
 * Counts, while patterns are parsed, the atoms and quantifiers they will have once counted repeats
 * are written out. Only that growth is limited: what is long as text is already in memory.
 */
final class ExpandedSize {
  static final int MAX_GROWTH = 2_000_000;

  private long written;
  private long growth;

  long total() {
    return written + growth;
  }

  void addOne() {
    written++;
  }

  /** Counts copies of all that came since the total was {@code earlier}. False past the limit. */
  boolean repeatSince(long earlier, int copies) {
    growth += (total() - earlier) * Math.max(copies - 1, 0);
    addOne();
    return growth <= MAX_GROWTH;
  }
}
