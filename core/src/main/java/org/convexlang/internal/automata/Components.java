package org.convexlang.internal.automata;

import java.util.Arrays;
import java.util.BitSet;
import org.convexlang.internal.collect.Groups;
import org.convexlang.internal.collect.IntList;

/**
 * The strongly connected components of an automaton, by Gabow's path-based algorithm without
 * recursion. No arc leads to a component with a higher number. O(states + arcs).
 */
public final class Components {
  private final int[] componentOf;
  private final BitSet cyclic = new BitSet();
  private int count;

  public Components(Nfa nfa) {
    componentOf = new int[nfa.stateCount()];
    Arrays.fill(componentOf, Nfa.NONE);
    // A state's place on the stack, counted from 1; 0 until the search meets it.
    int[] place = new int[componentOf.length];
    int[] arcsDone = new int[componentOf.length];
    IntList path = new IntList();
    IntList stack = new IntList();
    IntList roots = new IntList();
    for (int start = 0; start < place.length; start++) {
      if (place[start] == 0) {
        path.add(start);
      }
      while (!path.isEmpty()) {
        int state = path.get(path.size() - 1);
        if (place[state] == 0) {
          stack.add(state);
          place[state] = stack.size();
          roots.add(place[state]);
        }
        int arc = nfa.firstArc(state) + arcsDone[state]++;
        if (arc == nfa.endArc(state)) {
          path.pop();
          closeIfRoot(place[state], stack, roots);
        } else if (place[nfa.target(arc)] == 0) {
          path.add(nfa.target(arc));
        } else if (componentOf[nfa.target(arc)] == Nfa.NONE) {
          // The target is still open, so it is in this state's component.
          cyclic.set(state);
          while (roots.get(roots.size() - 1) > place[nfa.target(arc)]) {
            roots.pop();
          }
        }
      }
    }
  }

  private void closeIfRoot(int place, IntList stack, IntList roots) {
    if (roots.get(roots.size() - 1) == place) {
      roots.pop();
      if (stack.size() > place) {
        for (int at = place - 1; at < stack.size(); at++) {
          cyclic.set(stack.get(at));
        }
      }
      while (stack.size() >= place) {

        componentOf[stack.pop()] = count;
      }
      count++;
    }
  }

  /** Returns whether some path of one arc or more leads from the state back to it. */
  public boolean isOnCycle(int state) {
    return cyclic.get(state);
  }

  int count() {
    return count;
  }

  /** Returns the number of the state's component. */
  public int of(int state) {
    return componentOf[state];
  }

  Groups members() {
    return new Groups(componentOf, count);
  }
}
