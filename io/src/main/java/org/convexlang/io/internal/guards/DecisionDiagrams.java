package org.convexlang.io.internal.guards;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.collect.TupleIndex;

/**
 * Functions of Boolean variables as Bryant's reduced ordered decision diagrams, so that equal
 * formulas are equal numbers. An operation takes time in the product of its operands' sizes, and
 * recurses no deeper than there are variables.
 *
 * <p>A guard's leaves are {@link #FALSE} and {@link #TRUE}. A diagram may instead have {@linkplain
 * #leaf numbers} at its leaves, as MONA's have states. Its conjunction with a guard then restricts
 * it, and the disjunction of two has the numbers of both.
 *
 * <p>Whatever makes a node throws {@link LimitException} once the diagrams have grown too large.
 */
public final class DecisionDiagrams implements Formula.Algebra<Integer> {
  public static final int FALSE = 0;
  static final int TRUE = 1;

  private static final int MAX_RESULTS = 3_000_000;
  private static final int MAX_NODES = 5_000_000;

  private static final int AND = 0;
  private static final int OR = 1;
  private static final int XOR = 2;
  private static final int RESTRICT = 3;

  private static final int PLAIN = 0;
  private static final int NUMBER = 1;
  private static final int UNION = 2;

  /** The place of each variable in the order. */
  private final Map<String, Integer> levels = new HashMap<>();

  /**
   * A node is its variable's level, the nodes for that being 0 and 1, and its sort. A leaf has the
   * level after the last, and holds a number or two other leaves.
   */
  private final TupleIndex nodes = new TupleIndex();

  private TupleIndex operations = new TupleIndex();
  private final IntList results = new IntList();

  DecisionDiagrams(List<String> order) {
    for (String name : order) {
      levels.put(name, levels.size());
    }
    nodes.add(levels.size(), FALSE, FALSE, PLAIN);
    nodes.add(levels.size(), TRUE, TRUE, PLAIN);
  }

  @Override
  public Integer variable(String name) {
    return choice(levelOf(name), FALSE, TRUE);
  }

  @Override
  public Integer falsehood() {
    return FALSE;
  }

  @Override
  public Integer not(Integer value) {
    return apply(XOR, value, TRUE);
  }

  @Override
  public Integer and(Integer left, Integer right) {
    return apply(AND, left, right);
  }

  @Override
  public Integer or(Integer left, Integer right) {
    return apply(OR, left, right);
  }

  /** Returns the diagram that has this number for every assignment. */
  public int leaf(int number) {
    return add(levels.size(), number, 0, NUMBER);
  }

  /** Returns the diagram that is {@code low} where a variable is 0, and else {@code high}. */
  public int choice(int level, int low, int high) {
    if (level < level(low) && level < level(high)) {
      return low == high ? low : add(level, low, high, PLAIN);
    }
    return apply(
        OR,
        apply(AND, choice(level, TRUE, FALSE), low),
        apply(AND, choice(level, FALSE, TRUE), high));
  }

  int levelOf(String variable) {
    return Objects.requireNonNull(levels.get(variable));
  }

  /** Returns the level of the variable that a node tests, or for a leaf the one after the last. */
  int level(int node) {
    return nodes.get(node, 0);
  }

  boolean isLeaf(int node) {
    return level(node) == levels.size();
  }

  /** Returns what is left of a diagram once its first variable, or an earlier one, has a value. */
  int branch(int node, int level, int bit) {
    return level(node) == level ? nodes.get(node, 1 + bit) : node;
  }

  /** Returns what is left of a diagram once any one variable has a value. */
  int restricted(int node, int level, int bit) {
    int top = level(node);
    if (top >= level) {
      return branch(node, level, bit);
    }
    int index = operations.add(RESTRICT, node, level, bit);
    if (isNew(index)) {
      int low = restricted(branch(node, top, 0), level, bit);
      int high = restricted(branch(node, top, 1), level, bit);
      results.set(index, choice(top, low, high));
    }
    return results.get(index);
  }

  /** Returns the number of nodes that have been made. */
  int size() {
    return nodes.size();
  }

  /** Returns the leaf for an assignment, which has one bit for each level. */
  int leafAt(int diagram, int[] bits) {
    int node = diagram;
    while (!isLeaf(node)) {
      node = nodes.get(node, 1 + bits[level(node)]);
    }
    return node;
  }

  /** Returns the numbers at a leaf, of which a guard's leaves have none. */
  int[] numbersAt(int leaf) {
    IntList numbers = new IntList();
    IntList open = new IntList();
    for (open.add(leaf); !open.isEmpty(); ) {
      int node = open.pop();
      if (nodes.get(node, 3) == NUMBER) {
        numbers.add(nodes.get(node, 1));
      } else if (nodes.get(node, 3) == UNION) {
        open.add(nodes.get(node, 2));
        open.add(nodes.get(node, 1));
      }
    }
    return numbers.toArray();
  }

  private int apply(int operation, int left, int right) {
    if (operation == XOR && left <= TRUE && right <= TRUE) {
      return left ^ right;
    }
    if (operation != XOR && (left <= TRUE || right <= TRUE || left == right)) {
      int decisive = operation == AND ? FALSE : TRUE;
      return left == decisive || right == decisive ? decisive : left <= TRUE ? right : left;
    }
    int top = Math.min(level(left), level(right));
    if (top == levels.size()) {
      assert operation == OR : "numbers are only ever joined";
      return add(top, left, right, UNION);
    }
    int index = operations.add(operation, left, right, 0);
    if (isNew(index)) {
      int low = apply(operation, branch(left, top, 0), branch(right, top, 0));
      int high = apply(operation, branch(left, top, 1), branch(right, top, 1));
      results.set(index, choice(top, low, high));
    }
    return results.get(index);
  }

  /** Returns whether an operation has no result yet, and if so makes room for it. */
  private boolean isNew(int operation) {
    if (operation < results.size()) {
      return false;
    }
    if (operation >= MAX_RESULTS) {
      throw new LimitException(Limit.STATES);
    }
    results.add(FALSE);
    return true;
  }

  /**
   * Forgets the results of all operations. That must follow one that has met a limit, since those
   * under way have no result.
   */
  void forgetResults() {
    operations = new TupleIndex();
    results.clear();
  }

  private int add(int level, int first, int second, int sort) {
    if (nodes.size() == MAX_NODES) {
      throw new LimitException(Limit.STATES);
    }
    return nodes.add(level, first, second, sort);
  }
}
