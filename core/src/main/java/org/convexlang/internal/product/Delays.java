package org.convexlang.internal.product;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.internal.limit.Budget;

/**
 * Numbers the delays between two words that are read at different speeds. If one prefix begins the
 * other, the delay is the letters by which that other is ahead. Otherwise the words differ,
 * whatever follows. Equal delays have equal numbers.
 *
 * <p>A delay is a node of a trie, which has one root for each word that may be ahead. A step takes
 * O(1), or O(the delay's length) the first time that the word behind catches up with it.
 */
final class Delays {
  /** The prefixes are the same. */
  static final int LEVEL = 0;

  /** The prefixes differ at some place. */
  static final int APART = 1;

  // The roots of the trie. They stand for no delay themselves.
  private static final int X_AHEAD = 2;
  private static final int Y_AHEAD = 3;

  private static final int UNKNOWN = -1;

  /** For each node: its parent, its last letter, its first letter and its root. */
  private final TupleIndex nodes = new TupleIndex();

  /** For each node, the one for its letters after the first, or {@link #UNKNOWN}. */
  private final IntList tails = new IntList();

  private final Budget budget;

  Delays(Budget budget) {
    this.budget = budget;
    for (int node = LEVEL; node <= Y_AHEAD; node++) {
      nodes.add(node, Nfa.NONE, Nfa.NONE, node);
      tails.add(UNKNOWN);
    }
  }

  /** Returns the delay after each word has read a letter or {@link Nfa#EPSILON}. */
  int after(int delay, int ofX, int ofY) {
    if (delay == LEVEL && ofX != Nfa.EPSILON && ofY != Nfa.EPSILON) {
      return ofX == ofY ? LEVEL : APART;
    }
    return read(read(delay, X_AHEAD, ofX), Y_AHEAD, ofY);
  }

  private int read(int delay, int reader, int letter) {
    if (letter == Nfa.EPSILON || delay == APART) {
      return delay;
    }
    if (delay == LEVEL || nodes.get(delay, 3) == reader) {
      return child(delay == LEVEL ? reader : delay, letter);
    }
    if (nodes.get(delay, 2) != letter) {
      return APART;
    }
    int tail = tail(delay);
    return isRoot(tail) ? LEVEL : tail;
  }

  private static boolean isRoot(int node) {
    return node <= Y_AHEAD;
  }

  private int child(int parent, int letter) {
    int first = isRoot(parent) ? letter : nodes.get(parent, 2);
    int child = nodes.add(parent, letter, first, nodes.get(parent, 3));
    if (child == tails.size()) {
      tails.add(isRoot(parent) ? parent : UNKNOWN);
    }
    return child;
  }

  /** A node's tail is a child of its parent's tail. A delay may be too long for recursion. */
  private int tail(int delay) {
    IntList pending = new IntList();
    for (int node = delay; tails.get(node) == UNKNOWN; node = nodes.get(node, 0)) {
      pending.add(node);
    }
    budget.spend(Budget.HASHED * (long) pending.size());
    while (!pending.isEmpty()) {
      int node = pending.pop();
      tails.set(node, child(tails.get(nodes.get(node, 0)), nodes.get(node, 1)));
    }
    return tails.get(delay);
  }

  long bytes() {
    return nodes.bytes() + tails.bytes();
  }
}
