package org.convexlang.io.internal.formats.mona;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.convexlang.Automaton;
import org.convexlang.internal.collect.IntList;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.guards.DecisionDiagrams;
import org.convexlang.io.internal.guards.FirstMove;
import org.convexlang.io.internal.guards.GuardedLanguage;
import org.convexlang.io.internal.guards.GuardedMoves;
import org.convexlang.io.internal.guards.Variables;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/**
 * Reads what {@code mona -xw} and MONA's {@code export} write: a header, and then the nodes of one
 * decision diagram in which each state has a root. A node is a variable's index and the nodes for 0
 * and 1, or else -1 and a state.
 */
final class MonaReader {
  private static final Splitter FIELDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();
  private static final int LEAF = -1;
  private static final int ACCEPTS = 1;
  private static final int UNBUILT = -1;

  private final Text text;
  private final Lines lines;

  /** Four numbers for each node: the three that the file has, and their line. */
  private final IntList nodes = new IntList();

  MonaReader(Text text) {
    this.text = text;
    this.lines = text.lines();
  }

  ParsedLanguage read() throws InputException {
    String first = nextLine("MONA DFA");
    int header = lines.number();
    text.refuseIf(first.equals("MONA GTA"), header, "a tree automaton, which accepts no words");
    expect(first, "MONA DFA");
    int variableCount = numbers("number of variables", 1, 0, Integer.MAX_VALUE)[0];
    List<String> names = values("variables", variableCount);
    text.refuseIf(Set.copyOf(names).size() < variableCount, lines.number(), "a name is repeated");
    numbers("orders", variableCount, 0, 2);
    int stateCount = numbers("states", 1, 1, Integer.MAX_VALUE)[0];
    int initial = numbers("initial", 1, 0, stateCount - 1)[0];
    int nodeCount = numbers("bdd nodes", 1, 1, Integer.MAX_VALUE)[0];
    int[] kinds = numbers("final", stateCount, -1, ACCEPTS);
    int[] roots = numbers("behaviour", stateCount, 0, nodeCount - 1);
    int lineOfRoots = lines.number();
    expect(nextLine("bdd:"), "bdd:");
    readNodes(nodeCount, variableCount, stateCount);
    expect(nextLine("end"), "end");
    text.refuseIf(lines.nextFilled(), lines.number(), "there is text after the line end");

    Automaton.Builder states = Automaton.builder();
    for (int kind : kinds) {
      int state = states.addState();
      if (kind == ACCEPTS) {
        states.accepting(state);
      }
    }
    if (!Ints.contains(kinds, ACCEPTS)) {
      text.warn(
          header,
          "no accepting state, so the language is empty",
          "a formula about traces needs m2l-str; as its first line");
    }
    if (variable(roots[initial]) == LEAF) {
      states.initial(child(roots[initial], 0));
    } else {
      states.initial(initial);
      FirstMove.warnThatItStays(text, lineOfRoots);
    }
    return GuardedLanguage.read(states.build(), () -> moves(names, roots, header), text, header);
  }

  private void readNodes(int count, int variableCount, int stateCount) throws InputException {
    for (int node = 0; node < count; node++) {
      List<String> fields = FIELDS.splitToList(nextLine("node " + node));
      if (fields.size() != 3) {
        throw text.error(
            lines.number(), "expected node " + node + " of " + count + ", as three numbers");
      }
      int variable = number(fields.get(0), LEAF, variableCount - 1);
      nodes.add(variable);
      nodes.add(number(fields.get(1), 0, (variable == LEAF ? stateCount : count) - 1));
      nodes.add(number(fields.get(2), 0, variable == LEAF ? 0 : count - 1));
      nodes.add(lines.number());
    }
    // Variables that rise along each path also rule out a cycle.
    for (int node = 0; node < count; node++) {
      for (int bit = 0; bit < 2 && variable(node) != LEAF; bit++) {
        int next = variable(child(node, bit));
        text.refuseIf(
            next != LEAF && next <= variable(node),
            nodes.get(4 * node + 3),
            "a node must lead to a leaf, or to a node for a later variable");
      }
    }
  }

  private int variable(int node) {
    return nodes.get(4 * node);
  }

  private int child(int node, int bit) {
    return nodes.get(4 * node + 1 + bit);
  }

  private GuardedMoves moves(List<String> names, int[] roots, int line) throws InputException {
    GuardedMoves moves = GuardedMoves.over(Variables.declared(names), text, line);
    int[] built = new int[nodes.size() / 4];
    Arrays.fill(built, UNBUILT);
    for (int state = 0; state < roots.length; state++) {
      moves.addBranching(state, build(roots[state], moves.diagrams, built));
    }
    return moves;
  }

  private int build(int node, DecisionDiagrams diagrams, int[] built) {
    if (built[node] == UNBUILT) {
      built[node] =
          variable(node) == LEAF
              ? diagrams.leaf(child(node, 0))
              : diagrams.choice(
                  variable(node),
                  build(child(node, 0), diagrams, built),
                  build(child(node, 1), diagrams, built));
    }
    return built[node];
  }

  private int[] numbers(String key, int count, int least, int most) throws InputException {
    List<String> values = values(key, count);
    int[] numbers = new int[count];
    for (int at = 0; at < count; at++) {
      numbers[at] = number(values.get(at), least, most);
    }
    return numbers;
  }

  private List<String> values(String key, int count) throws InputException {
    String line = nextLine(key + ":");
    expect(line.startsWith(key + ":") ? key + ":" : line, key + ":");
    List<String> values = FIELDS.splitToList(line.substring(key.length() + 1));
    if (values.size() != count) {
      throw text.error(
          lines.number(),
          "expected " + count + " after " + key + ":, found " + values.size() + " values");
    }
    return values;
  }

  private int number(String field, int least, int most) throws InputException {
    Integer number = Ints.tryParse(field);
    if (number == null || number < least || number > most) {
      String range = most == Integer.MAX_VALUE ? least + " up" : least + " to " + most;
      throw text.error(
          lines.number(), "expected a number from " + range + ", found " + Text.quote(field));
    }
    return number;
  }

  private String nextLine(String wanted) throws InputException {
    int last = Math.max(lines.number(), 1);
    if (!lines.nextFilled()) {
      throw text.error(last, "the file ends before " + wanted);
    }
    return lines.trimmed();
  }

  private void expect(String line, String wanted) throws InputException {
    if (!line.equals(wanted)) {
      throw text.error(
          lines.number(), "expected " + Text.quote(wanted) + ", found " + Text.quote(line));
    }
  }
}
