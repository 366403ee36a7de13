package org.convexlang.internal.regex;

import java.util.List;

/**
 * Tells the lookbehinds that Java runs as written. Java tries only the lengths between two bounds
 * that it computes, and an unbounded repeat makes the upper one overflow.
 */
final class Lookbehind {
  private static final long UNBOUNDED = Node.Repeat.UNBOUNDED;

  private Lookbehind() {}

  /**
   * Whether the body has a longest match, or else is one unbounded repeat of a letter among parts
   * of fixed length. There the overflow only skips positions that are too early to match.
   */
  static boolean isExact(Node body) {
    if (length(body, true) < UNBOUNDED) {
      return true;
    }
    int stars = 0;
    for (Node item : body instanceof Node.Sequence sequence ? sequence.items() : List.of(body)) {
      if (item instanceof Node.Repeat repeat
          && repeat.max() == UNBOUNDED
          && length(repeat.body(), false) == 1
          && length(repeat.body(), true) == 1) {
        stars++;
      } else if (length(item, true) != length(item, false)) {
        return false;
      }
    }
    return stars == 1;
  }

  /** Returns the most or the fewest letters that the node reads. */
  private static long length(Node node, boolean most) {
    long length = 0;
    if (node instanceof Node.Letter) {
      length = 1;
    } else if (node instanceof Node.LineBreak) {
      length = most ? 2 : 1;
    } else if (node instanceof Node.Repeat repeat) {
      length = length(repeat.body(), most) * (most ? repeat.max() : repeat.min());
    } else if (node instanceof Node.Sequence sequence) {
      for (Node item : sequence.items()) {
        length += length(item, most);
      }
    } else if (node instanceof Node.Choice choice) {
      length = most ? 0 : UNBOUNDED;
      for (Node branch : choice.branches()) {
        long other = length(branch, most);
        length = most ? Math.max(length, other) : Math.min(length, other);
      }
    }
    return Math.min(length, UNBOUNDED);
  }
}
