package org.convexlang.io.internal.formats.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.convexlang.Automaton;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Content;
import org.convexlang.io.internal.formats.Settings;
import org.convexlang.io.internal.formats.att.AttLabels;
import org.convexlang.io.internal.formats.graph.Sketch.Edge;
import org.convexlang.io.internal.formats.graph.Sketch.Element;
import org.convexlang.io.internal.text.Text;

/** Finds the automaton in a graph, by the conventions of the tools that draw them. */
final class SketchedAutomaton {
  private static final Pattern START_NAME =
      Pattern.compile("(?i)_*(start|init|initial|begin|entry)_*\\d*_*");

  private final Sketch sketch;
  private final Text text;
  private final EdgeLabels labels;
  private final AttLabels symbols;
  private final Automaton.Builder builder = Automaton.builder();
  private final Map<String, Integer> stateOfNode = new HashMap<>();
  private boolean hasInitial;

  SketchedAutomaton(Sketch sketch, boolean isDot, Text text, Settings settings) {
    this.sketch = sketch;
    this.text = text;
    this.symbols = new AttLabels(text, settings);
    this.labels = new EdgeLabels(EdgeLabels.Dialect.of(sketch, isDot), symbols, text);
  }

  Content read() throws InputException {
    if (sketch.nodes.values().stream().anyMatch(node -> node.isSet("excerpt"))) {
      throw text.error(sketch.graph.line, "this drawing shows only a part of an automaton");
    }
    addStates(startMarkers());
    List<int[]> moves = new ArrayList<>();
    for (Edge edge : sketch.edges) {
      Integer source = stateOfNode.get(edge.source());
      Integer target = stateOfNode.get(edge.target());
      if (source == null && target != null) {
        builder.initial(target);
        hasInitial = true;
      } else if (source != null && target != null && !isInvisible(edge.element())) {
        for (int label : labels.read(edge.element())) {
          moves.add(new int[] {source, label, target});
        }
      }
    }
    if (!hasInitial) {
      findInitial();
    }
    moves.forEach(move -> symbols.addMove(builder, move[0], move[1], move[2]));
    labels.finish(builder);
    return Content.of(builder);
  }

  /** Returns the nodes that are there only for an arrow to start from. */
  private Set<String> startMarkers() {
    Set<String> markers = new HashSet<>();
    sketch.nodes.forEach(
        (id, node) -> {
          if (!node.attributes.containsKey("initial")
              && !isAccepting(node)
              && (isInvisible(node)
                  || List.of("point", "none", "plain", "plaintext").contains(node.get("shape"))
                  || node.attributes.getOrDefault("label", id).isBlank()
                  || START_NAME.matcher(id).matches())) {
            markers.add(id);
          }
        });
    for (Edge edge : sketch.edges) {
      markers.remove(edge.target());
      String label = edge.element().get("label").strip();
      if (!label.isEmpty() && !START_NAME.matcher(label).matches()) {
        markers.remove(edge.source());
      }
    }
    return markers;
  }

  private void addStates(Set<String> markers) {
    Set<String> names = new HashSet<>();
    builder.alphabet(ExactLabel.read(sketch.graph.get("alphabet")));
    for (Map.Entry<String, Element> entry : sketch.nodes.entrySet()) {
      Element node = entry.getValue();
      builder.alphabet(ExactLabel.read(node.get("alphabet")));
      if (markers.contains(entry.getKey())) {
        continue;
      }
      String label = labels.plain(node.get("label").replace("\\N", entry.getKey()));
      String name = label.isBlank() ? entry.getKey() : label;
      // Two nodes may have one label.
      int state = names.add(name) ? builder.state(name) : builder.addState();
      stateOfNode.put(entry.getKey(), state);
      if (isAccepting(node)) {
        builder.accepting(state);
      }
      if (node.isSet("initial")) {
        builder.initial(state);
        hasInitial = true;
      }
    }
    if (sketch.nodes.values().stream().noneMatch(SketchedAutomaton::isAccepting)) {
      text.warn(sketch.graph.line, "no accepting state, so the language is empty");
    }
  }

  private void findInitial() throws InputException {
    List<String> bold =
        stateOfNode.keySet().stream()
            .filter(
                id -> Objects.requireNonNull(sketch.nodes.get(id)).get("style").contains("bold"))
            .toList();
    Integer start = stateOfNode.get(bold.size() == 1 ? bold.get(0) : "0");
    if (start == null || !labels.isDot()) {
      throw text.error(
          sketch.graph.line,
          labels.isDot()
              ? "no initial state: draw an arrow to it from a node with shape=point"
              : "no initial state: no node has the attribute initial set to true");
    }
    if (bold.size() != 1 && !labels.isFoma()) {
      text.warn(sketch.graph.line, "no state is marked as initial, so state 0 is taken");
    }
    builder.initial(start);
  }

  private static boolean isAccepting(Element node) {
    return node.isSet("accepting")
        || node.isSet("final")
        || node.get("shape").toLowerCase(Locale.ROOT).startsWith("double")
        || node.get("peripheries").matches("[2-9]");
  }

  private static boolean isInvisible(Element element) {
    return element.get("style").contains("invis");
  }
}
