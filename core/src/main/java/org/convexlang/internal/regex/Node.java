package org.convexlang.internal.regex;

import java.util.List;
import org.convexlang.SymbolSet;

/** The syntax tree of a pattern. Flags are already applied, and groups have left no trace. */
sealed interface Node {
  /** The empty word. */
  Node EMPTY = new Sequence(List.of());

  /** Whether some path through this node reads nothing, supposing that its assertions hold. */
  boolean mayBeEmpty();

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

  /** A guard that has a name. */
  record Anchor(Assertion assertion) implements Guard {}

  /** Holds where a match of the body starts, or ends if it looks behind; or where none does. */
  record Look(Node body, boolean ahead, boolean negated) implements Guard {}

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
