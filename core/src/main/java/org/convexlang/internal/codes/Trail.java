package org.convexlang.internal.codes;

import java.util.Arrays;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.collect.TupleIndex;

/** The queue of a breadth-first search over triples of ints, with the way to each. */
final class Trail {
  static final int NONE = -1;

  private final TupleIndex nodes = new TupleIndex();
  private final IntList parents = new IntList();
  private final IntList labels = new IntList();

  /** Queues a triple, unless it has been seen. */
  void add(int a, int b, int c, int parent, int label) {
    if (nodes.add(a, b, c, 0) == parents.size()) {
      parents.add(parent);
      labels.add(label);
    }
  }

  int size() {
    return parents.size();
  }

  int get(int node, int part) {
    return nodes.get(node, part);
  }

  /** Returns the labels on the way from the first node. */
  int[] labelsTo(int goal) {
    IntList backwards = new IntList();
    for (int node = goal; parents.get(node) != NONE; node = parents.get(node)) {
      backwards.add(labels.get(node));
    }
    int[] path = new int[backwards.size()];
    Arrays.setAll(path, unused -> backwards.pop());
    return path;
  }

  long bytes() {
    return nodes.bytes() + parents.bytes() + labels.bytes();
  }
}
