package org.convexlang.io.internal.draw;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.SymbolSet;
import org.convexlang.internal.text.SymbolSpelling;

/**
 * A graph to be drawn, whatever the format. All of its text is visible, with no control character.
 */
public final class Picture {
  /** A state, or a vertex of a product. */
  public static final class Node {
    public final int id;
    public final String label;
    public boolean initial;
    public boolean accepting;

    /** A product's mode, counted from 1; 0 in an automaton. */
    public int mode;

    /** Whether some of its edges are left out. */
    public boolean isCut;

    /** The words, of w, v and u, whose runs end here. */
    public String ends = "";

    private Node(int id, String label) {
      this.id = id;
      this.label = label;
    }
  }

  /** What an edge stands for. */
  public enum Sort {
    LETTERS,
    EPSILON,
    /** A part of a path that is left out. */
    GAP
  }

  /** All parallel moves of one sort. */
  public static final class Edge {
    public final Node source;
    public final Node target;
    public final Sort sort;
    private final List<SymbolSet> parts = new ArrayList<>(1);

    /** In a product, the words that read the symbols; in an automaton, those whose runs pass. */
    public String words;

    public boolean onWitness;
    public boolean onCycle;

    private Edge(Node source, Node target, Sort sort, String words) {
      this.source = source;
      this.target = target;
      this.sort = sort;
      this.words = words;
    }

    public SymbolSet symbols() {
      return SymbolSet.union(parts);
    }

    public String label() {
      return sort == Sort.GAP ? "…" : sort == Sort.EPSILON ? "ε" : symbols().toString();
    }
  }

  private record Key(int source, int target, Sort sort, String words) {}

  private static final int LONGEST_NAME = 200;

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Key, Edge> edges = new LinkedHashMap<>();
  private final SymbolSet alphabet;
  private String caption = "";
  private boolean isExcerpt;

  Picture(SymbolSet alphabet) {
    this.alphabet = alphabet;
  }

  Node addNode(String name) {
    String label = SymbolSpelling.visible(name);
    if (label.codePointCount(0, label.length()) > LONGEST_NAME) {
      label = label.substring(0, label.offsetByCodePoints(0, LONGEST_NAME)) + "…";
    }
    nodes.add(new Node(nodes.size(), label.isBlank() ? "␣" : label));
    return nodes.get(nodes.size() - 1);
  }

  /** Adds a move, or an ε-move if it has no symbol, to the edge that is parallel to it. */
  Edge addMove(Node source, SymbolSet symbols, Node target, String words) {
    Edge edge = edge(source, target, symbols.isEmpty() ? Sort.EPSILON : Sort.LETTERS, words);
    edge.parts.add(symbols);
    return edge;
  }

  Edge edge(Node source, Node target, Sort sort, String words) {
    return edges.computeIfAbsent(
        new Key(source.id, target.id, sort, words), key -> new Edge(source, target, sort, words));
  }

  boolean hasEdge(Node source, Node target) {
    return edges.containsKey(new Key(source.id, target.id, Sort.LETTERS, ""));
  }

  void describe(String text, boolean excerpt) {
    caption = text;
    isExcerpt = excerpt;
  }

  public List<Node> nodes() {
    return nodes;
  }

  public Collection<Edge> edges() {
    return edges.values();
  }

  public SymbolSet alphabet() {
    return alphabet;
  }

  /** Returns lines that say what is shown, or nothing for a whole automaton. */
  public String caption() {
    return caption;
  }

  public boolean isExcerpt() {
    return isExcerpt;
  }
}
