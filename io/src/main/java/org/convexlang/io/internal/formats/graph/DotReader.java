package org.convexlang.io.internal.formats.graph;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.graph.AttributedGraph.Edge;
import org.convexlang.io.internal.formats.graph.AttributedGraph.Node;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Parses DOT by recursive descent, with Graphviz's rules for defaults. JGraphT's importer is not
 * used: it misreads backslashes in labels, and gives no line for a node or an edge.
 */
final class DotReader {
  private static final int MAX_DEPTH = 250;
  private static final int MAX_EDGES = 10_000_000;

  /** Attributes that say nothing of the automaton, and would take most of the memory. */
  private static final Set<String> LOOKS =
      Set.copyOf(
          Splitter.on(' ')
              .splitToList(
                  "fontname fontsize fontcolor color fillcolor arrowsize margin width height"
                      + " penwidth weight pos lp"));

  /** The attributes that a node or an edge gets when it is first named. */
  private record Defaults(Map<String, String> node, Map<String, String> edge, int depth) {}

  private final Text text;
  private final DotTokens tokens;
  private final AttributedGraph drawing;

  /** A subgraph that is opened again goes on with its own defaults. */
  private final Map<String, Defaults> subgraphs = new HashMap<>();

  /** In a strict graph, a second statement about an edge changes it. Null in any other. */
  private final @Nullable Map<List<Node>, Edge> strictEdges;

  private DotReader(Text text, DotTokens tokens, AttributedGraph drawing, boolean strict) {
    this.strictEdges = strict ? new HashMap<>() : null;
    this.text = text;
    this.tokens = tokens;
    this.drawing = drawing;
  }

  static List<ParsedLanguage> read(Text text, FormatSettings settings) throws InputException {
    DotTokens tokens = new DotTokens(text);
    List<ParsedLanguage> automata = new ArrayList<>();
    do {
      int line = tokens.line();
      boolean strict = tokens.take("strict");
      text.refuseIf(tokens.at("graph"), line, "an undirected graph, not an automaton");
      tokens.expect("digraph");
      AttributedGraph drawing = new AttributedGraph(tokens.atId() ? tokens.id() : "", line);
      new DotReader(text, tokens, drawing, strict).block(new Defaults(Map.of(), Map.of(), 0), null);
      Dialect dialect = Dialect.ofDot(drawing, settings.hasGuards);
      automata.add(new DrawnAutomaton(drawing, dialect, text, settings).read());
      tokens.take(";");
      tokens.take("--"); // HFST puts this between graphs.
    } while (!tokens.atEnd());
    return automata;
  }

  /** Reads statements in braces, and returns the nodes that they name. */
  private Set<Node> block(Defaults outer, @Nullable String name) throws InputException {
    if (outer.depth() > MAX_DEPTH) {
      throw text.error(tokens.line(), "subgraphs nest more than " + MAX_DEPTH + " deep");
    }
    Defaults defaults =
        new Defaults(new HashMap<>(outer.node()), new HashMap<>(outer.edge()), outer.depth() + 1);
    Defaults earlier = name == null ? null : subgraphs.put(name, defaults);
    if (earlier != null) {
      defaults.node().putAll(earlier.node());
      defaults.edge().putAll(earlier.edge());
    }
    Map<String, String> ofGraph = outer.depth() == 0 ? drawing.attributes : new HashMap<>();
    Set<Node> named = new LinkedHashSet<>();
    tokens.expect("{");
    while (!tokens.take("}")) {
      if (tokens.take("node")) {
        defaults.node().putAll(attributes());
      } else if (tokens.take("edge")) {
        defaults.edge().putAll(attributes());
      } else if (tokens.take("graph")) {
        ofGraph.putAll(attributes());
      } else if (tokens.atEnd()) {
        throw tokens.expected("}");
      } else if (!tokens.take(";")) {
        statement(defaults, ofGraph, named);
      }
    }
    return named;
  }

  private void statement(Defaults defaults, Map<String, String> ofGraph, Set<Node> named)
      throws InputException {
    int line = tokens.line();
    String first = atSubgraph() ? null : tokens.id();
    if (first != null && tokens.take("=")) {
      ofGraph.put(first, tokens.id());
      return;
    }
    List<Set<Node>> chain = new ArrayList<>(List.of(ends(first, defaults, line)));
    while (tokens.take("->")) {
      chain.add(ends(atSubgraph() ? null : tokens.id(), defaults, line));
    }
    Map<String, String> attributes = attributes();
    chain.forEach(named::addAll);
    if (chain.size() == 1 && first != null) {
      chain.get(0).forEach(node -> drawing.set(node, attributes));
    }
    Map<String, String> all = new HashMap<>(defaults.edge());
    all.putAll(attributes);
    for (int i = 1; i < chain.size(); i++) {
      if (drawing.edges.size() + (long) chain.get(i - 1).size() * chain.get(i).size() > MAX_EDGES) {
        throw text.error(line, "the graph has more than 10,000,000 edges");
      }
      for (Node source : chain.get(i - 1)) {
        chain.get(i).forEach(target -> addEdge(source, target, line, all, attributes));
      }
    }
  }

  private void addEdge(
      Node source, Node target, int line, Map<String, String> all, Map<String, String> stated) {
    Edge earlier = strictEdges == null ? null : strictEdges.get(List.of(source, target));
    if (earlier != null) {
      drawing.set(earlier, stated);
      return;
    }
    Edge edge = drawing.addEdge(source, target, line, all);
    if (strictEdges != null) {
      strictEdges.put(List.of(source, target), edge);
    }
  }

  private boolean atSubgraph() {
    return tokens.at("subgraph") || tokens.at("{");
  }

  /** Reads a subgraph, or else the rest of a list of nodes whose first has been read. */
  private Set<Node> ends(@Nullable String first, Defaults defaults, int line)
      throws InputException {
    if (first == null) {
      return block(defaults, tokens.take("subgraph") && tokens.atId() ? tokens.id() : null);
    }
    Set<Node> nodes = new LinkedHashSet<>();
    for (String id = first; id != null; id = tokens.take(",") ? tokens.id() : null) {
      nodes.add(drawing.node(id, line, defaults.node()));
      while (tokens.take(":")) {
        tokens.id(); // A port only says where an arrow is drawn.
      }
    }
    return nodes;
  }

  private Map<String, String> attributes() throws InputException {
    Map<String, String> attributes = new HashMap<>();
    while (tokens.take("[")) {
      while (!tokens.take("]")) {
        String key = tokens.id();
        boolean hasValue = tokens.take("=");
        if (hasValue && key.equals("label") && tokens.atHtml()) {
          attributes.put(AttributedGraph.HAS_HTML_LABEL, "true");
        }
        String value = hasValue ? tokens.id() : "true";
        if (!LOOKS.contains(key)) {
          attributes.put(key, value);
        }
        if (!tokens.take(",")) {
          tokens.take(";");
        }
      }
    }
    return attributes;
  }
}
