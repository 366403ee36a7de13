package org.convexlang.io.internal.formats.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A graph as DOT or GraphML gives it: nodes and edges with attributes, and no meaning yet. A large
 * graph has few different sets of attributes, once the nodes' labels are kept apart, so each set is
 * stored once.
 */
final class AttributedGraph {
  /** An attribute that the reader of DOT adds, since a label's text no longer shows its form. */
  static final String HAS_HTML_LABEL = "has an HTML label";

  /** The graph itself, a node or an edge. */
  abstract static class Element {
    final int line;

    /** Shared with other elements, and never changed. */
    Map<String, String> attributes = Map.of();

    Element(int line) {
      this.line = line;
    }

    /** Returns the attribute's value, or the empty string if there is none. */
    String get(String key) {
      return attributes.getOrDefault(key, "");
    }

    boolean isSet(String key) {
      return get(key).strip().equalsIgnoreCase("true") || get(key).strip().equals("1");
    }
  }

  static final class Node extends Element {
    final String id;

    /** Not among the attributes. */
    @Nullable String label;

    private Node(String id, int line) {
      super(line);
      this.id = id;
    }

    /** Returns the label, which is the id unless the file has another. */
    String shown() {
      return label == null ? id : label.replace("\\N", id);
    }
  }

  static final class Edge extends Element {
    final Node source;
    final Node target;

    private Edge(Node source, Node target, int line) {
      super(line);
      this.source = source;
      this.target = target;
    }

    Edge turned() {
      Edge turned = new Edge(/* source= */ target, /* target= */ source, line);
      turned.attributes = attributes;
      return turned;
    }
  }

  final String name;
  final int line;
  final Map<String, String> attributes = new HashMap<>();
  final Map<String, Node> nodes = new LinkedHashMap<>();
  final List<Edge> edges = new ArrayList<>();
  private final Map<Map<String, String>, Map<String, String>> stored = new HashMap<>();

  AttributedGraph(String name, int line) {
    this.name = name;
    this.line = line;
  }

  /** Returns the graph's own attribute, or the empty string. */
  String get(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** Returns the node, which is added with the defaults if it is new. */
  Node node(String id, int line, Map<String, String> defaults) {
    Node node = nodes.get(id);
    if (node == null) {
      node = new Node(id, line);
      set(node, defaults);
      nodes.put(id, node);
    }
    return node;
  }

  Edge addEdge(Node source, Node target, int line, Map<String, String> attributes) {
    Edge edge = new Edge(source, target, line);
    set(edge, attributes);
    edges.add(edge);
    return edge;
  }

  /** Adds attributes to an element, in place of any with the same keys. */
  void set(Element element, Map<String, String> more) {
    Map<String, String> all = new HashMap<>(element.attributes);
    all.putAll(more);
    if (element instanceof Node node && all.containsKey("label")) {
      node.label = all.remove("label");
    }
    Map<String, String> known = stored.get(all);
    if (known == null) {
      Map<String, String> compact = new HashMap<>();
      all.forEach((key, value) -> compact.put(key.intern(), value));
      known = Map.copyOf(compact);
      stored.put(known, known);
    }
    element.attributes = known;
  }
}
