package org.convexlang;

/**
 * The nearest language that has a property, and how it differs from the one that was repaired. All
 * three have the same alphabet as that one.
 *
 * <table>
 *   <caption>What each kind of property is repaired to</caption>
 *   <tr><td>Closed, converse-closed, convex<td>the least superset that is so
 *   <tr><td>Free<td>the minimal words, or the maximal ones
 * </table>
 */
public final class Repair {
  /** Which of two words stays, where one lies inside the other and the language must be free. */
  public enum Keep {
    /** Those that have no other word inside them. */
    SHORTEST,
    /** Those that lie inside no other word. An infinite language may have none. */
    LONGEST
  }

  private final Language language;
  private final Language added;
  private final Language removed;

  Repair(Language language, Language added, Language removed) {
    this.language = language;
    this.added = added;
    this.removed = removed;
  }

  /** Returns the repaired language, whose automaton is its minimal DFA. */
  public Language language() {
    return language;
  }

  /** Returns the words that were added. */
  public Language added() {
    return added;
  }

  /** Returns the words that were removed. */
  public Language removed() {
    return removed;
  }
}
