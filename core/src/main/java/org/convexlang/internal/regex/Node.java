package org.convexlang.internal.regex;

import java.util.List;
import org.convexlang.SymbolSet;
import org.jspecify.annotations.Nullable;

/** The syntax tree of a pattern. Flags are already applied, and groups have left no trace. */
sealed interface Node {
  /** The empty word. */
  Node EMPTY = new Sequence(List.of());

  /** Whether some path through this node reads nothing, supposing that its assertions hold. */
  boolean mayBeEmpty();

  /** Returns whether what a node matches depends on the text around it. */
  static boolean hasAssertion(Node node) {
    List<Node> parts =
        node instanceof Sequence sequence
            ? sequence.items()
            : node instanceof Choice choice ? choice.branches() : List.of();
    for (Node part : parts) {
      if (hasAssertion(part)) {
        return true;
      }
    }
    return node instanceof Guard
        || (node instanceof LineBreak lineBreak && lineBreak.atomic())
        || (node instanceof Repeat repeat && hasAssertion(repeat.body()));
  }

  /** One character out of a set. */
  record Letter(SymbolSet symbols) implements Node {
    @Override
    public boolean mayBeEmpty() {
      return false;
    }
  }

  /** A condition on the text around a position. */
  sealed interface Guard extends Node {
    @Override
    default boolean mayBeEmpty() {
      return true;
    }
  }

  // Guards are keys of a map. Linking a record's own equals and hashCode would slow a short run.

  /** A guard that has a name. */
  record Anchor(Assertion assertion) implements Guard {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Anchor that && assertion == that.assertion;
    }

    @Override
    public int hashCode() {
      return assertion.hashCode();
    }
  }

  /** Holds where a match of the body starts, or ends if it looks behind; or where none does. */
  record Look(Node body, boolean ahead, boolean negated) implements Guard {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Look that
          && ahead == that.ahead
          && negated == that.negated
          && body.equals(that.body);
    }

    @Override
    public int hashCode() {
      return 4 * hash(body) + (ahead ? 2 : 0) + (negated ? 1 : 0);
    }

    private static int hash(Node node) {
      if (node instanceof Letter letter) {
        return letter.symbols().hashCode();
      } else if (node instanceof Repeat repeat) {
        return 31 * (31 * hash(repeat.body()) + repeat.min()) + repeat.max();
      } else if (node instanceof Sequence sequence) {
        return hash(sequence.items());
      } else if (node instanceof Choice choice) {
        return ~hash(choice.branches());
      }
      return node.hashCode();
    }

    private static int hash(List<Node> nodes) {
      int hash = 1;
      for (Node node : nodes) {
        hash = 31 * hash + hash(node);
      }
      return hash;
    }
  }

  /** {@code \R} at an offset of the pattern. An atomic one never stops between CR and LF. */
  record LineBreak(int offset, boolean atomic) implements Node {
    @Override
    public boolean mayBeEmpty() {
      return false;
    }
  }

  /** A concatenation. */
  record Sequence(List<Node> items) implements Node {
    @Override
    public boolean mayBeEmpty() {
      for (Node item : items) {
        if (!item.mayBeEmpty()) {
          return false;
        }
      }
      return true;
    }
  }

  /** A union of two or more branches. */
  record Choice(List<Node> branches) implements Node {
    @Override
    public boolean mayBeEmpty() {
      for (Node branch : branches) {
        if (branch.mayBeEmpty()) {
          return true;
        }
      }
      return false;
    }
  }

  /** From {@code min} to {@code max} rounds of a body. Greedy and lazy match the same words. */
  record Repeat(Node body, int min, int max) implements Node {
    /** The {@code max} of {@code *} and {@code +}. No Java string is longer. */
    static final int UNBOUNDED = Integer.MAX_VALUE;

    /** How many times the automaton holds the body. */
    int copies() {
      return max == UNBOUNDED ? Math.max(min, 1) : max;
    }

    @Override
    public boolean mayBeEmpty() {
      return min == 0 || body.mayBeEmpty();
    }
  }
}
