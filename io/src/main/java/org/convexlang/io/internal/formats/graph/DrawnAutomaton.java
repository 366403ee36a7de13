package org.convexlang.io.internal.formats.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.convexlang.Automaton;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.graph.AttributedGraph.Edge;
import org.convexlang.io.internal.formats.graph.AttributedGraph.Element;
import org.convexlang.io.internal.formats.graph.AttributedGraph.Node;
import org.convexlang.io.internal.text.Text;

/** Finds the automaton in a graph, by the conventions of the tools that draw them. */
final class DrawnAutomaton {
  private static final Pattern START_NAME =
      Pattern.compile("(?i)_*(start|init|initial|begin|entry)_*\\d*_*");
  private static final Pattern BORDERS = Pattern.compile("[2-9]");
  private static final Set<String> NO_SHAPE = Set.of("point", "none", "plain", "plaintext");

  private final AttributedGraph drawing;
  private final Dialect dialect;
  private final Text text;
  private final FormatSettings settings;
  private final Automaton.Builder builder = Automaton.builder();

  /** The nodes that are states, in the file's order, and their numbers. */
  private final List<Node> states = new ArrayList<>();

  private final Map<Node, Integer> numbers = new HashMap<>();
  private final List<Node> initial = new ArrayList<>();

  DrawnAutomaton(AttributedGraph drawing, Dialect dialect, Text text, FormatSettings settings) {
    this.drawing = drawing;
    this.dialect = dialect;
    this.text = text;
    this.settings = settings;
  }

  ParsedLanguage read() throws InputException {
    if (drawing.nodes.values().stream().anyMatch(node -> node.isSet("excerpt"))) {
      throw text.error(drawing.line, "this drawing shows only a part of an automaton");
    }
    List<Edge> arrows = arrows();
    addStates(startMarkers(arrows));
    List<Edge> moves = new ArrayList<>();
    for (Edge edge : arrows) {
      Integer target = numbers.get(edge.target);
      if (target != null && !numbers.containsKey(edge.source)) {
        initial.add(edge.target);
      } else if (target != null && !isInvisible(edge)) {
        moves.add(edge);
      }
    }
    if (dialect == Dialect.GUARDS) {
      GuardLabels guards = new GuardLabels(drawing, moves, text, settings);
      addAccepting(moves);
      initialStates().forEach(node -> markInitial(guards.start(node)));
      return guards.read(builder.build(), numbers);
    }
    boolean isMealy = addAccepting(moves);
    if ((dialect == Dialect.DOT || dialect == Dialect.LEARNER) && !isMealy) {
      GuardLikeness.warn(moves, text);
    }
    new EdgeLabels(dialect, isMealy, text, settings).addMoves(moves, numbers, builder);
    initialStates().forEach(this::markInitial);
    return ParsedLanguage.of(builder);
  }

  private void markInitial(Node node) {
    builder.initial(Objects.requireNonNull(numbers.get(node)));
  }

  /** Returns the edges in the directions in which Graphviz draws them. */
  private List<Edge> arrows() {
    List<Edge> arrows = new ArrayList<>(drawing.edges.size());
    for (Edge edge : drawing.edges) {
      String direction = edge.get("dir");
      if (!direction.equals("back")) {
        arrows.add(edge);
      }
      if (direction.equals("back") || direction.equals("both")) {
        arrows.add(edge.turned());
      }
      if (direction.equals("none") && !edge.get("label").isEmpty()) {
        text.warnOnce(
            "direction",
            edge.line,
            "an edge with dir=none is read from left to right; for both ways, write dir=both");
      }
    }
    return arrows;
  }

  /** Returns the nodes that are there only for an arrow to start from. */
  private Set<Node> startMarkers(List<Edge> arrows) {
    Set<Node> markers = new HashSet<>();
    for (Node node : drawing.nodes.values()) {
      if (!node.attributes.containsKey("initial")
          && !node.attributes.containsKey("is_start")
          && !isAccepting(node)
          && (isInvisible(node)
              || NO_SHAPE.contains(node.get("shape"))
              || node.shown().isBlank()
              || Dialect.isLibfaStart(node.id)
              || START_NAME.matcher(node.id).matches())) {
        markers.add(node);
      }
    }
    for (Edge edge : arrows) {
      markers.remove(edge.target);
      if (markers.contains(edge.source)) {
        String label = edge.get("label");
        // People write a blank, or "start", on the arrow to the initial state.
        // Learned models in HTML may have a copy of another edge's label there.
        boolean isCaption =
            label.isBlank()
                || START_NAME.matcher(label.strip()).matches()
                || (edge.source.id.equals("__start0") && !HtmlMoves.of(edge).isEmpty());
        boolean isByProgram =
            dialect == Dialect.CONVEX || !(dialect.isFreehand() || dialect == Dialect.GUARDS);
        if (isByProgram ? !label.isEmpty() : !isCaption) {
          markers.remove(edge.source);
        }
      }
    }
    return markers;
  }

  private void addStates(Set<Node> markers) {
    builder.alphabet(ExactLabel.read(drawing.get("alphabet")));
    for (Node node : drawing.nodes.values()) {
      if (node.attributes.containsKey("alphabet")) {
        builder.alphabet(ExactLabel.read(node.get("alphabet")));
      }
      if (markers.contains(node)) {
        continue;
      }
      String label = LabelText.plain(node.shown(), dialect);
      int state = builder.state(label.isBlank() ? node.id : label);
      // A state whose name is taken goes by its number.
      state = state < states.size() ? builder.addState() : state;
      states.add(node);
      numbers.put(node, state);
      if (node.isSet("initial") || node.isSet("is_start")) {
        initial.add(node);
      }
    }
  }

  /** Marks the accepting states, and returns whether the graph is a Mealy machine. */
  private boolean addAccepting(List<Edge> moves) throws InputException {
    boolean isChosen = !settings.accept.isEmpty();
    boolean isMarked = states.stream().anyMatch(DrawnAutomaton::isAccepting);
    // Convex says of each state whether it accepts, so with none its language is empty.
    boolean mayHaveOutputs =
        dialect.isFreehand()
            && dialect != Dialect.CONVEX
            && states.stream().noneMatch(node -> node.attributes.containsKey("accepting"));
    boolean hasTraces =
        mayHaveOutputs
            && !isMarked
            && !moves.isEmpty()
            && moves.stream().allMatch(EdgeLabels::hasOutput);
    boolean isRecord = states.stream().anyMatch(node -> node.get("shape").endsWith("record"));
    if (mayHaveOutputs && (isChosen || (!isMarked && (!hasTraces || isRecord)))) {
      MooreOutputs outputs = new MooreOutputs(states, dialect);
      if (outputs.exist()) {
        outputs.check(settings.accept, text, drawing.line);
        text.leavePartOut();
        accept(node -> outputs.isAmong(node, settings.accept));
        return false;
      }
    }
    if (isChosen) {
      text.warn(drawing.line, "no state has an output", "{Accept} is for Moore machines");
    }
    if (!isMarked && !hasTraces) {
      text.warn(drawing.line, "no accepting state, so the language is empty");
    }
    accept(node -> hasTraces || isAccepting(node));
    return hasTraces;
  }

  private void accept(Predicate<Node> accepts) {
    for (int state = 0; state < states.size(); state++) {
      if (accepts.test(states.get(state))) {
        builder.accepting(state);
      }
    }
  }

  /** Returns the states that are marked as initial, or else the one that custom makes so. */
  private List<Node> initialStates() throws InputException {
    if (!initial.isEmpty()) {
      return initial;
    }
    text.refuseIf(
        dialect == Dialect.GRAPHML,
        drawing.line,
        "no initial state: no node has the attribute initial set to true");
    List<Node> bold = states.stream().filter(node -> node.get("style").contains("bold")).toList();
    Node first = drawing.nodes.get(dialect == Dialect.HFST ? "q0" : "0");
    Node start = bold.size() == 1 ? bold.get(0) : first;
    if (start == null || !numbers.containsKey(start)) {
      throw text.error(
          drawing.line, "no initial state: draw an arrow to it from a node with shape=point");
    }
    if (bold.size() != 1 && dialect != Dialect.FOMA && dialect != Dialect.HFST) {
      text.warn(drawing.line, "no state is marked as initial, so state 0 is taken");
    }
    return List.of(start);
  }

  private static boolean isAccepting(Node node) {
    return node.isSet("accepting")
        || node.isSet("final")
        || node.isSet("is_final")
        || node.get("shape").toLowerCase(Locale.ROOT).startsWith("double")
        || BORDERS.matcher(node.get("peripheries")).matches();
  }

  private static boolean isInvisible(Element element) {
    return element.get("style").contains("invis");
  }
}
