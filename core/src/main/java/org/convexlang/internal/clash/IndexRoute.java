package org.convexlang.internal.clash;

import static org.convexlang.internal.product.PairModes.CHANGE;
import static org.convexlang.internal.product.PairModes.DROP;
import static org.convexlang.internal.product.PairModes.INSERT;
import static org.convexlang.internal.product.PairModes.KEEP;
import static org.convexlang.internal.product.PairModes.NEXT_PART;
import static org.convexlang.internal.product.PairModes.NONE;

import java.util.Arrays;
import java.util.List;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.LetteredTransducer.Arc;
import org.convexlang.internal.product.PairModes;

/**
 * Finds the clashes within a long list of words by joining its trie with itself, as in the
 * trie-join of Wang, Feng and Li. The walk goes through the prefixes of y, and carries the prefixes
 * of x that are still in step, each with its mode. Words that share a prefix share that work, so
 * the time grows with the list and its near misses, and not with all pairs.
 *
 * <p>A test that allows many errors keeps nearly every prefix in step. Once the walk has cost more
 * for each word than comparing it with all the others would, the words that are left are compared
 * directly.
 *
 * <p>For a channel the modes are the states of its transducer. No delay is needed here, since two
 * words differ exactly if they end at different nodes.
 */
final class IndexRoute {
  static final String NAME = "index";

  /**
   * The top of the trie costs the same for one word as for all, so the walk starts so many words
   * ahead.
   */
  private static final int HEAD_START = 8;

  /** Hears of two words, by their numbers, that pass the test as its x and y. */
  interface Listener {
    /** Returns whether to go on. */
    boolean onPair(int x, int y);
  }

  private final WordTrie trie;
  private final PairModes test;
  private final Listener listener;
  private final Budget budget;
  private final Distance distance;
  private final long stepsPerPair;
  private final long spentBefore;

  /**
   * The prefixes of x, as a node above a mode, for each prefix of y on the path, one after another.
   */
  private long[] active = new long[64];

  private int size;

  /** The words before this place in the trie's order have been compared with all before them. */
  private int finished;

  private int comparedDirectly;

  IndexRoute(WordTrie trie, PairModes test, Listener listener, Budget budget) {
    this.trie = trie;
    this.test =
        test.channel() == null ? test : test.over(trie.symbols(), PartedEntry.SEPARATOR, budget);
    this.listener = listener;
    this.budget = budget;
    this.distance = new Distance(test.errors(), test.metric());
    this.stepsPerPair = distance.steps(trie.meanLength());
    this.spentBefore = budget.spent();
  }

  /**
   * Reports each pair of different entries once, or for a symmetric test in one of its two orders.
   * Returns false if the listener has stopped it.
   */
  boolean join() {
    add(WordTrie.ROOT, 0, WordTrie.ROOT);
    close(0, WordTrie.ROOT);
    // For each node on the path: its next child, the end of its children, and where its set begins.
    IntList path = new IntList();
    int from = 0;
    for (int node = WordTrie.ROOT; ; ) {
      if (isTooCostly()) {
        return compareTheRest();
      }
      if (trie.isWord(node) && !report(node, from)) {
        return false;
      }
      // A word that is in step with itself alone has nothing left to meet.
      boolean isAlone =
          size == from + 1 && active[from] >> 32 == node && trie.wordsBelow(node) == 1;
      path.add(size == from || isAlone ? trie.endChild(node) : trie.firstChild(node));
      path.add(trie.endChild(node));
      path.add(from);
      while (path.get(path.size() - 3) == path.get(path.size() - 2)) {
        size = path.pop();
        path.truncate(path.size() - 2);
        if (path.isEmpty()) {
          return true;
        }
      }
      node = path.get(path.size() - 3);
      path.set(path.size() - 3, node + 1);
      finished = trie.start(node);
      from = size;
      read(node, path.get(path.size() - 1), from);
      close(from, node);
    }
  }

  /** Once this is so it stays so until the walk moves on, which lets a set be left half built. */
  private boolean isTooCostly() {
    return test.errors() > 0
        && budget.spent() - spentBefore
            > (finished + HEAD_START) * (stepsPerPair * trie.wordCount() / 2);
  }

  private boolean compareTheRest() {
    int[][][] words = new int[trie.wordCount()][][];
    Arrays.setAll(words, trie::parts);
    for (int second = finished; second < words.length; second++) {
      comparedDirectly++;
      for (int first = 0; first < second; first++) {
        budget.spend(stepsPerPair);
        if (isWithin(words[first], words[second])
            && !Arrays.deepEquals(words[first], words[second])
            && !listener.onPair(trie.word(first), trie.word(second))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isWithin(int[][] xParts, int[][] yParts) {
    for (int part = 0; part < xParts.length; part++) {
      if (!distance.isWithin(xParts[part], yParts[part])) {
        return false;
      }
    }
    return true;
  }

  /** Returns how many words were compared directly with those before them. */
  int comparedDirectly() {
    return comparedDirectly;
  }

  /** Adds the set for a node of y, from that of its parent. */
  private void read(int y, int from, int to) {
    int letter = trie.letter(y);
    for (int at = from; at < to; at++) {
      int x = (int) (active[at] >> 32);
      int mode = (int) active[at];
      if (test.channel() != null) {
        readByChannel(x, mode, y);
        continue;
      }
      if (letter == WordTrie.SEPARATOR && test.hasParts()) {
        add(trie.child(x, letter), test.next(mode, NEXT_PART), y);
        continue;
      }
      add(x, test.next(mode, DROP), y);
      if (test.next(mode, CHANGE) == NONE) {
        add(test.next(mode, KEEP) == NONE ? NONE : trie.child(x, letter), test.next(mode, KEEP), y);
        continue;
      }
      // Of the two orders of a pair, only that is followed in which x sorts first.
      boolean isLevel = trie.firstChild(x) <= y && y < trie.endChild(x);
      for (int child = firstChildInPart(x), end = isLevel ? y + 1 : trie.endChild(x);
          child < end;
          child++) {
        add(child, test.next(mode, trie.letter(child) == letter ? KEEP : CHANGE), y);
      }
    }
    budget.spend(1L + to - from + size - to);
  }

  private void readByChannel(int x, int state, int y) {
    int letter = trie.letter(y);
    List<Arc> arcs = test.letteredChannel().arcsFrom(state);
    budget.spend(arcs.size());
    for (Arc arc : arcs) {
      if (arc.ofY().get(letter)) {
        switch (arc.kind()) {
          case DROP -> add(x, arc.target(), y);
          case KEEP -> add(trie.child(x, letter), arc.target(), y);
          default -> addChildren(x, arc, letter, y);
        }
      }
    }
  }

  /** Adds the children of x whose letter an arc reads, but for one letter. */
  private void addChildren(int x, Arc arc, int barred, int y) {
    for (int child = trie.firstChild(x); child < trie.endChild(x); child++) {
      if (trie.letter(child) != barred && arc.ofX().get(trie.letter(child))) {
        add(child, arc.target(), y);
      }
    }
    budget.spend(1L + trie.endChild(x) - trie.firstChild(x));
  }

  /**
   * Lets x read one more letter in each round. Repeats are removed after each, or the runs of a
   * nondeterministic channel would multiply.
   */
  private void closeByChannel(int from, int y) {
    for (int round = from; round < size; ) {
      removeRepeats(round);
      for (int end = size; round < end; round++) {
        int x = (int) (active[round] >> 32);
        for (Arc arc : test.letteredChannel().arcsFrom((int) active[round])) {
          if (arc.kind() == INSERT) {
            addChildren(x, arc, NONE, y);
          }
        }
      }
    }
    removeRepeats(from);
  }

  /** Adds what x reaches by itself, and removes repeats. */
  private void close(int from, int y) {
    if (test.channel() != null) {
      closeByChannel(from, y);
      return;
    }
    for (int at = from; at < size; at++) {
      if (isTooCostly()) {
        return;
      }
      int x = (int) (active[at] >> 32);
      int mode = test.next((int) active[at], INSERT);
      if (mode == NONE || (test.hasEndedY(mode) && !trie.endsPart(y))) {
        continue;
      }
      for (int child = firstChildInPart(x); child < trie.endChild(x); child++) {
        add(child, mode, y);
        budget.spend(1);
      }
    }
    // Where two words have only one alignment, each node is reached in one way.
    if (test.isAmbiguous()) {
      removeRepeats(from);
    }
  }

  private void removeRepeats(int from) {
    if (size > from + 1) {
      Arrays.sort(active, from, size);
      int kept = from + 1;
      for (int at = kept; at < size; at++) {
        if (active[at] != active[kept - 1]) {
          active[kept++] = active[at];
        }
      }
      size = kept;
    }
  }

  private int firstChildInPart(int node) {
    boolean separates = test.hasParts() && trie.child(node, WordTrie.SEPARATOR) != NONE;
    return trie.firstChild(node) + (separates ? 1 : 0);
  }

  private void add(int x, int mode, int y) {
    if (x == NONE
        || mode == NONE
        || (test.hasEndedX(mode) && !trie.endsPart(x))
        || (test.hasEndedY(mode) && !trie.endsPart(y))) {
      return;
    }
    if (size == active.length) {
      budget.checkMemory(24L * size);
      active = Arrays.copyOf(active, 2 * size);
    }
    active[size++] = (long) x << 32 | mode;
  }

  private boolean report(int y, int from) {
    boolean wantsSame = test.difference() == PairModes.Difference.NONE;
    int reported = NONE;
    for (int at = from; at < size; at++) {
      int x = (int) (active[at] >> 32);
      if (x == reported
          || !test.isAccepting((int) active[at])
          || (x == y) != wantsSame
          || !trie.isWord(x)) {
        continue;
      }
      reported = x;
      for (int first = trie.start(x); first < trie.endOfOwn(x); first++) {
        for (int second = test.isSymmetric() ? Math.max(first + 1, trie.start(y)) : trie.start(y);
            second < trie.endOfOwn(y);
            second++) {
          budget.spend(Budget.HASHED);
          if (!listener.onPair(trie.word(first), trie.word(second))) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
