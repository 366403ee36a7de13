package org.convexlang.io.internal.formats.graph;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convexlang.Automaton;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.graph.AttributedGraph.Edge;
import org.convexlang.io.internal.formats.graph.AttributedGraph.Node;
import org.convexlang.io.internal.guards.FirstMove;
import org.convexlang.io.internal.guards.Formula;
import org.convexlang.io.internal.guards.GuardedLanguage;
import org.convexlang.io.internal.guards.GuardedMoves;
import org.convexlang.io.internal.guards.Variables;
import org.convexlang.io.internal.text.Interrupts;
import org.convexlang.io.internal.text.Text;

/** Reads the labels of a drawing as guards: formulas as LTLf2DFA has them, or MONA's columns. */
final class GuardLabels {
  private static final Set<String> EPSILONS = Set.of("ε", "ϵ", "@epsilon", "<eps>");

  private final AttributedGraph drawing;
  private final List<Edge> edges;
  private final Text text;
  private final FormatSettings settings;
  private final boolean hasColumns;

  GuardLabels(AttributedGraph drawing, List<Edge> edges, Text text, FormatSettings settings) {
    this.drawing = drawing;
    this.edges = edges;
    this.text = text;
    this.settings = settings;
    this.hasColumns = hasColumns(edges, isFromMona(drawing));
  }

  private static boolean isFromMona(AttributedGraph drawing) {
    return drawing.name.equals(Dialect.MONA_GRAPH);
  }

  /**
   * LTLf2DFA writes in lower case, so none of its labels has MONA's form. Most labels decide, so
   * that a damaged one gets the right error. In another graph a lone 1 or 0 is a constant, unless
   * some label has several rows or an X.
   */
  private static boolean hasColumns(List<Edge> edges, boolean isFromMona) {
    long fitting = edges.stream().filter(edge -> MonaColumns.mayBe(edge.get("label"))).count();
    return isFromMona
        ? 2 * fitting > edges.size()
        : fitting == edges.size() && edges.stream().anyMatch(GuardLabels::isPlainlyColumns);
  }

  private static boolean isPlainlyColumns(Edge edge) {
    return edge.get("label").contains("X") || edge.get("label").contains("\\n");
  }

  /** Returns the state in which words start, given the one that the drawing marks as initial. */
  Node start(Node marked) {
    // Some scripts cut state 0 and its move out of MONA's drawing.
    if (!hasColumns || !marked.id.equals("0")) {
      return marked;
    }
    List<Edge> first = edges.stream().filter(edge -> edge.source.equals(marked)).toList();
    if (!isFromMona(drawing)) {
      text.warn(
          drawing.line,
          "the labels are MONA's, and the first move is taken to read a position",
          "if it reads none, as in MONA's own output, name the graph " + Dialect.MONA_GRAPH);
    } else if (first.stream().map(edge -> edge.target).distinct().count() == 1) {
      return first.get(0).target;
    } else if (!first.isEmpty()) {
      FirstMove.warnThatItStays(text, first.get(0).line);
    }
    return marked;
  }

  /** Returns the language, given the automaton's states and the number of each node. */
  ParsedLanguage read(Automaton states, Map<Node, Integer> numbers) throws InputException {
    if (edges.isEmpty() && isFromMona(drawing)) {
      throw text.error(
          drawing.line,
          "the graph has no move, which is what LTLf2DFA writes when MONA fails",
          "see that mona is on the PATH, and translate the formula again");
    }
    return GuardedLanguage.read(
        states, () -> hasColumns ? columns(numbers) : formulas(numbers), text, drawing.line);
  }

  private GuardedMoves columns(Map<Node, Integer> numbers) throws InputException {
    int count = MonaColumns.rows(edges.get(0).get("label")).size();
    GuardedMoves moves = GuardedMoves.over(Variables.unnamed(count), text, drawing.line);
    ListMultimap<Node, Edge> bySource = LinkedListMultimap.create();
    edges.forEach(edge -> bySource.put(edge.source, edge));
    for (Map.Entry<Node, Collection<Edge>> out : bySource.asMap().entrySet()) {
      MonaColumns columns = new MonaColumns(moves.diagrams, count);
      for (Edge edge : out.getValue()) {
        columns.add(edge, requireNonNull(numbers.get(edge.target)), text);
      }
      moves.addBranching(requireNonNull(numbers.get(out.getKey())), columns.diagram());
    }
    return moves;
  }

  private GuardedMoves formulas(Map<Node, Integer> numbers) throws InputException {
    Map<String, Formula> formulas = new LinkedHashMap<>();
    Set<String> names = new LinkedHashSet<>();
    for (Edge edge : edges) {
      String label = edge.get("label");
      text.refuseIf(label.isBlank(), edge.line, "an edge has no guard; write true, or ε");
      if (!formulas.containsKey(label) && !isEpsilon(label)) {
        Formula formula = GuardText.formula(LabelText.plain(label, Dialect.DOT), text, edge.line);
        formulas.put(label, formula);
        names.addAll(formula.variables());
      }
    }
    GuardedMoves moves = GuardedMoves.over(Variables.used(List.copyOf(names)), text, drawing.line);
    Map<String, Integer> guards = new HashMap<>();
    for (Map.Entry<String, Formula> label : formulas.entrySet()) {
      Interrupts.check();
      guards.put(label.getKey(), label.getValue().evaluate(moves.diagrams));
    }
    for (Edge edge : edges) {
      int source = requireNonNull(numbers.get(edge.source));
      int target = requireNonNull(numbers.get(edge.target));
      Integer guard = guards.get(edge.get("label"));
      if (guard == null) {
        moves.addEpsilon(source, target);
      } else {
        moves.add(source, guard, target);
      }
    }
    return moves;
  }

  private boolean isEpsilon(String label) {
    String plain = LabelText.plain(label, Dialect.DOT).strip();
    return EPSILONS.contains(plain) || plain.equals(settings.epsilon);
  }
}
