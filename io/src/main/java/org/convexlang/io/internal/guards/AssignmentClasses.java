package org.convexlang.io.internal.guards;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.io.internal.text.Interrupts;

/**
 * Cuts the assignments into the fewest classes that no label splits. The partition is itself a
 * decision diagram with a class at each leaf, and each label refines it by one product. O(labels ×
 * size of the partition × size of a label) at worst.
 */
final class AssignmentClasses {
  private static final long MAX_STEPS = 30_000_000;

  private final int variableCount;
  private final int mostClasses;
  private final DecisionDiagrams own;
  private int partition;
  private long steps;

  AssignmentClasses(Variables variables, int mostClasses) {
    this.variableCount = variables.count();
    this.mostClasses = mostClasses;
    this.own = new DecisionDiagrams(variables.order);
    this.partition = own.leaf(0);
  }

  /**
   * Splits each class whose assignments reach several leaves of a label.
   *
   * @throws LimitException if the classes become too many, or too costly to tell apart
   */
  void refine(DecisionDiagrams labels, int label) {
    Interrupts.check();
    partition = new Refinement(labels).product(partition, label);
  }

  /** Returns the first assignment of each class. */
  List<int[]> examples() {
    List<int[]> examples = new ArrayList<>();
    collect(partition, new int[variableCount], new BitSet(), examples);
    return examples;
  }

  private void collect(int node, int[] bits, BitSet seen, List<int[]> examples) {
    if (seen.get(node)) {
      return;
    }
    seen.set(node);
    if (own.isLeaf(node)) {
      examples.add(bits.clone());
      return;
    }
    int level = own.level(node);
    collect(own.branch(node, level, 0), bits, seen, examples);
    bits[level] = 1;
    collect(own.branch(node, level, 1), bits, seen, examples);
    bits[level] = 0;
  }

  /**
   * One product. Classes are numbered as they are met, so a label that splits none makes no node.
   */
  private final class Refinement {
    private final DecisionDiagrams labels;
    private final TupleIndex pairs = new TupleIndex();
    private final IntList products = new IntList();
    private int classCount;

    Refinement(DecisionDiagrams labels) {
      this.labels = labels;
    }

    int product(int classes, int label) {
      int pair = pairs.add(classes, label, 0, 0);
      if (pair < products.size()) {
        return products.get(pair);
      }
      int top = Math.min(own.level(classes), labels.level(label));
      if (++steps > MAX_STEPS || (top == variableCount && classCount == mostClasses)) {
        throw new LimitException(Limit.STATES);
      }
      products.add(DecisionDiagrams.FALSE);
      if (top == variableCount) {
        products.set(pair, own.leaf(classCount++));
      } else {
        int low = product(own.branch(classes, top, 0), labels.branch(label, top, 0));
        int high = product(own.branch(classes, top, 1), labels.branch(label, top, 1));
        products.set(pair, own.choice(top, low, high));
      }
      return products.get(pair);
    }
  }
}
