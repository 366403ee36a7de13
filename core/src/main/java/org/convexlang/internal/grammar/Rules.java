package org.convexlang.internal.grammar;

import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.collect.Groups;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DirectedPseudograph;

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

  /** Returns the rules with a new start before them, which derives ε or the old start. */
  public Rules withEmptyWord() {
    List<int[]> more = new ArrayList<>(List.of(new int[] {START}, new int[] {START, START + 1}));
    for (int[] rule : rules) {
      more.add(
          Arrays.stream(rule).map(symbol -> isVariable(symbol) ? symbol + 1 : symbol).toArray());
    }
    return with(variableCount + 1, more);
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

  /** An occurrence of a variable: the index of a rule, and a place in its body. */
  record Use(int rule, int place) {}

  /** Returns the graph with an edge from a rule's head to each variable in its body. */
  Graph<Integer, Use> uses() {
    Graph<Integer, Use> graph = new DirectedPseudograph<>(null, null, false);
    for (int index = 0; index < rules.size(); index++) {
      int[] rule = rules.get(index);
      for (int place = 1; place < rule.length; place++) {
        if (isVariable(rule[place])) {
          Graphs.addAllVertices(graph, List.of(rule[0], rule[place]));
          graph.addEdge(rule[0], rule[place], new Use(index, place));
        }
      }
    }
    return graph;
  }

  /** Returns the variables that the start leads to, itself among them. */
  BitSet reachable() {
    SuccessorsFunction<Integer> uses =
        head ->
            of(head).stream().flatMapToInt(Rules::body).filter(Rules::isVariable).boxed().toList();
    BitSet reached = new BitSet();
    Traverser.forGraph(uses).breadthFirst(START).forEach(reached::set);
    return reached;
  }
}
