package org.convexlang.internal.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.collect.Groups;
import org.convexlang.internal.collect.IntList;

/**
 * A context-free grammar over numbers. A rule is its head, then its body. Variables are the numbers
 * from 0 up, of which 0 starts, and terminal t is written {@code ~t}.
 */
public final class Rules {
  static final int START = 0;

  private final int variableCount;
  private final int terminalCount;
  private final List<int[]> rules;
  private final Groups byHead;

  public Rules(int variableCount, int terminalCount, List<int[]> rules) {
    this.variableCount = variableCount;
    this.terminalCount = terminalCount;
    this.rules = rules;
    this.byHead = new Groups(rules.stream().mapToInt(rule -> rule[0]).toArray(), variableCount);
  }

  static boolean isVariable(int symbol) {
    return symbol >= 0;
  }

  int variableCount() {
    return variableCount;
  }

  int terminalCount() {
    return terminalCount;
  }

  List<int[]> all() {
    return rules;
  }

  /** Groups the indices of {@link #all}. */
  Groups byHead() {
    return byHead;
  }

  List<int[]> of(int head) {
    List<int[]> found = new ArrayList<>();
    for (int at = byHead.first(head); at < byHead.end(head); at++) {
      found.add(rules.get(byHead.member(at)));
    }
    return found;
  }

  static IntStream body(int[] rule) {
    return Arrays.stream(rule, 1, rule.length);
  }

  /** Returns other rules over the same terminals. */
  Rules with(int variables, List<int[]> others) {
    return new Rules(variables, terminalCount, others);
  }

  /**
   * Returns the graph that leads from each head to the variables in its bodies. A variable accepts
   * if one of its bodies has a terminal.
   */
  Nfa dependencies() {
    Nfa.Builder graph = new Nfa.Builder(1);
    for (int head = 0; head < variableCount; head++) {
      int[] symbols = of(head).stream().flatMapToInt(Rules::body).toArray();
      Arrays.stream(symbols).filter(Rules::isVariable).forEach(used -> graph.arc(0, used));
      graph.endState(!Arrays.stream(symbols).allMatch(Rules::isVariable));
    }
    return graph.build();
  }

  /** Returns for each variable the first rule to use it in a breadth-first search, or null. */
  int[][] reachedFrom(int root) {
    int[][] reachedBy = new int[variableCount][];
    IntList queue = new IntList();
    queue.add(root);
    for (int next = 0; next < queue.size(); next++) {
      for (int[] rule : of(queue.get(next))) {
        for (int i = 1; i < rule.length; i++) {
          if (isVariable(rule[i]) && rule[i] != root && reachedBy[rule[i]] == null) {
            reachedBy[rule[i]] = rule;
            queue.add(rule[i]);
          }
        }
      }
    }
    return reachedBy;
  }
}
