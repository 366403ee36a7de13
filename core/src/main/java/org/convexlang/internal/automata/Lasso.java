package org.convexlang.internal.automata;

import java.util.Arrays;
import java.util.Optional;
import org.convexlang.internal.collect.IntList;

/**
 * Three paths of arcs in an automaton: from the start to a state, round a cycle there, and on to
 * acceptance. Found by breadth-first searches in O(states + arcs).
 */
public final class Lasso {
  private final int[] lead;
  private final int[] loop;
  private final int[] tail;

  private Lasso(int[] lead, int[] loop, int[] tail) {
    this.lead = lead;
    this.loop = loop;
    this.tail = tail;
  }

  /**
   * Returns the shortest cycle at the state that lies on the shortest accepting path, of any that
   * has one.
   */
  public static Optional<Lasso> find(Nfa nfa) {
    Components components = new Components(nfa);
    Tree fromStart = new Tree(nfa, Nfa.START);
    int knot = Nfa.NONE;
    int least = RemainingLengths.UNBOUNDED;
    for (int at = 0; at < fromStart.order.size(); at++) {
      int state = fromStart.order.get(at);
      int length = fromStart.depth[state] + nfa.lengths().shortest(state);
      if (components.isOnCycle(state) && length < least) {
        least = length;
        knot = state;
      }
    }
    if (knot == Nfa.NONE) {
      return Optional.empty();
    }
    Tree fromKnot = new Tree(nfa, knot);
    int goal = 0;
    while (!nfa.isAccepting(fromKnot.order.get(goal))) {
      goal++;
    }
    int[] back = fromKnot.pathTo(fromKnot.parent[knot]);
    int[] loop = Arrays.copyOf(back, back.length + 1);
    loop[back.length] = fromKnot.arcTo[knot];
    return Optional.of(
        new Lasso(fromStart.pathTo(knot), loop, fromKnot.pathTo(fromKnot.order.get(goal))));
  }

  public int[] lead() {
    return lead;
  }

  public int[] loop() {
    return loop;
  }

  public int[] tail() {
    return tail;
  }

  /** A breadth-first tree. The root's parent is the state whose arc first leads back to it. */
  private static final class Tree {
    final IntList order = new IntList();
    final int[] depth;
    final int[] parent;
    final int[] arcTo;

    Tree(Nfa nfa, int root) {
      depth = new int[nfa.stateCount()];
      parent = new int[depth.length];
      arcTo = new int[depth.length];
      Arrays.fill(parent, Nfa.NONE);
      order.add(root);
      for (int at = 0; at < order.size(); at++) {
        int state = order.get(at);
        for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
          int target = nfa.target(arc);
          if (parent[target] == Nfa.NONE) {
            parent[target] = state;
            arcTo[target] = arc;
            if (target != root) {
              depth[target] = depth[state] + 1;
              order.add(target);
            }
          }
        }
      }
    }

    int[] pathTo(int goal) {
      int[] arcs = new int[depth[goal]];
      for (int state = goal; depth[state] > 0; state = parent[state]) {
        arcs[depth[state] - 1] = arcTo[state];
      }
      return arcs;
    }
  }
}
