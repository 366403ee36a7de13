package org.convexlang.io.internal.formats.graph;

import org.convexlang.io.internal.formats.graph.AttributedGraph.Edge;

/** The program that drew a graph, which decides what its labels mean. */
enum Dialect {
  /** One arc on each edge, as {@code input[:output][/weight]}. */
  FSTDRAW,
  /** A blank or a line break after each symbol; 0 is ε, and @ any other symbol. */
  FOMA,
  /** A comma and a blank between arcs; 00 is ε, and ?? any other symbol. */
  HFST,
  /** One symbol on each edge, and U+025B for ε. */
  PYFORMLANG,
  /** Python's automata-lib: commas between symbols, which may be blanks or commas themselves. */
  AUTOMATA_LIB,
  /** One byte or range on each edge, with escapes as in C. */
  LIBFA,
  /** AutomataLib and AALpy, which put one symbol on each edge. People copy their start marker. */
  LEARNER,
  /** Convex's own drawings, in which a state's name is never an output. */
  CONVEX,
  /** Each label is a guard over Boolean variables, as MONA and LTLf2DFA draw them. */
  GUARDS,
  /** Commas or line breaks between symbols and ranges. */
  DOT,
  /** The same, with no escapes. */
  GRAPHML;

  /** The name of each graph that MONA or LTLf2DFA draws. */
  static final String MONA_GRAPH = "MONA_DFA";

  /** Tells the program by what it always writes, given whether the caller expects guards. */
  static Dialect ofDot(AttributedGraph drawing, boolean expectsGuards) {
    if (drawing.get("ranksep").equals("0.35") && drawing.get("pad").equals("0.15")) {
      return CONVEX;
    }
    // An edge that Convex wrote says exactly which symbols it reads.
    if (drawing.name.equals(MONA_GRAPH)
        || (expectsGuards
            && drawing.edges.stream().allMatch(edge -> edge.get("symbols").isBlank()))) {
      return GUARDS;
    }
    if (drawing.name.equals("FST") && !drawing.get("center").isEmpty()) {
      return FSTDRAW;
    }
    if (drawing.nodes.values().stream().allMatch(node -> node.get("style").equals("filled"))
        && drawing.edges.stream().allMatch(Dialect::isSpaced)) {
      if (drawing.name.equals("A") && !drawing.nodes.containsKey("q0")) {
        return FOMA;
      }
      if (drawing.nodes.containsKey("q0") && !drawing.get("charset").isEmpty()) {
        return HFST;
      }
    }
    if (drawing.nodes.values().stream()
        .anyMatch(
            node ->
                node.isSet("is_start")
                    || (node.id.startsWith("starting_") && node.shown().isEmpty()))) {
      return PYFORMLANG;
    }
    for (Edge edge : drawing.edges) {
      if (edge.get("tooltip").startsWith("->") && edge.source.get("shape").equals("point")) {
        return AUTOMATA_LIB;
      }
      if (isLibfaStart(edge.source.id) && edge.get("label").isEmpty()) {
        return edge.target.id.matches("(0x)?\\p{XDigit}{6,}") ? LIBFA : DOT;
      }
    }
    return drawing.nodes.containsKey("__start0") ? LEARNER : DOT;
  }

  static boolean isLibfaStart(String id) {
    return id.equals("dfa") || id.equals("nfa");
  }

  private static boolean isSpaced(Edge edge) {
    return edge.get("label").endsWith(" ") || edge.get("label").endsWith("\\n");
  }

  /** Returns whether labels may have the lists, ranges and outputs that people write. */
  boolean isFreehand() {
    return this == LEARNER || this == CONVEX || this == DOT || this == GRAPHML;
  }
}
