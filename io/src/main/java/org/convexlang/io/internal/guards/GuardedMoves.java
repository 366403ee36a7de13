package org.convexlang.io.internal.guards;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.internal.collect.IntList;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Interrupts;
import org.convexlang.io.internal.text.Text;

/** The moves of an automaton, each with a decision diagram. A reader fills them in once. */
public final class GuardedMoves {
  /** The diagram of an ε-move. */
  static final int EPSILON = -1;

  /** The target of a move whose diagram has its targets at the leaves. */
  private static final int AT_LEAVES = -1;

  final Variables variables;
  public final DecisionDiagrams diagrams;

  /** Triples of a source, a diagram and a target. */
  private final IntList moves = new IntList();

  private GuardedMoves(Variables variables) {
    this.variables = variables;
    this.diagrams = new DecisionDiagrams(variables.order);
  }

  /** Starts with no move, or refuses the text at a line if the variables are too many. */
  public static GuardedMoves over(Variables variables, Text text, int line) throws InputException {
    text.refuseIf(
        variables.count() > Variables.MAX_COUNT,
        line,
        "the labels have more than " + Variables.MAX_COUNT + " variables");
    return new GuardedMoves(variables);
  }

  /** Adds a move on each assignment that satisfies the guard. */
  public void add(int source, int guard, int target) {
    moves.add(source);
    moves.add(guard);
    moves.add(target);
  }

  public void addEpsilon(int source, int target) {
    add(source, EPSILON, target);
  }

  /** Adds a move on each assignment to each state that the diagram has at that leaf. */
  public void addBranching(int source, int diagram) {
    add(source, diagram, AT_LEAVES);
  }

  int count() {
    return moves.size() / 3;
  }

  int source(int move) {
    return moves.get(3 * move);
  }

  int diagram(int move) {
    return moves.get(3 * move + 1);
  }

  /** Returns the target of a move that has a guard, or of an ε-move. */
  int target(int move) {
    return moves.get(3 * move + 2);
  }

  /** Returns where a move leads on the assignments that its diagram takes to a leaf. */
  int[] targets(int move, int leaf) {
    return leaf == DecisionDiagrams.TRUE ? new int[] {target(move)} : diagrams.numbersAt(leaf);
  }

  /** Returns, for each state, one diagram for all its moves but those on ε. */
  int[] diagramsByState(int stateCount) {
    int[] roots = new int[stateCount];
    for (int move = 0; move < count(); move++) {
      Interrupts.check();
      if (diagram(move) != EPSILON) {
        int branching =
            target(move) == AT_LEAVES
                ? diagram(move)
                : diagrams.and(diagram(move), diagrams.leaf(target(move)));
        roots[source(move)] = diagrams.or(roots[source(move)], branching);
      }
    }
    return roots;
  }

  /** Returns the same moves over more variables, given the new name of each place. */
  GuardedMoves renamed(Variables wider, List<String> newNames) {
    GuardedMoves copy = new GuardedMoves(wider);
    int[] newLevels = new int[variables.count()];
    for (int place = 0; place < newLevels.length; place++) {
      int level = diagrams.levelOf(variables.names.get(place));
      newLevels[level] = copy.diagrams.levelOf(newNames.get(place));
    }
    Map<Integer, Integer> copied = new HashMap<>();
    for (int move = 0; move < count(); move++) {
      Interrupts.check();
      int diagram =
          diagram(move) == EPSILON
              ? EPSILON
              : copyInto(copy.diagrams, diagram(move), newLevels, copied);
      copy.add(source(move), diagram, target(move));
    }
    return copy;
  }

  private int copyInto(
      DecisionDiagrams other, int node, int[] newLevels, Map<Integer, Integer> copied) {
    Integer known = node <= DecisionDiagrams.TRUE ? Integer.valueOf(node) : copied.get(node);
    if (known != null) {
      return known;
    }
    int copy = DecisionDiagrams.FALSE;
    if (diagrams.isLeaf(node)) {
      for (int state : diagrams.numbersAt(node)) {
        copy = other.or(copy, other.leaf(state));
      }
    } else {
      int level = diagrams.level(node);
      int low = copyInto(other, diagrams.branch(node, level, 0), newLevels, copied);
      int high = copyInto(other, diagrams.branch(node, level, 1), newLevels, copied);
      copy = other.choice(newLevels[level], low, high);
    }
    copied.put(node, copy);
    return copy;
  }
}
