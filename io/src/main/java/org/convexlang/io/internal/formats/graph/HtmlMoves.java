package org.convexlang.io.internal.formats.graph;

import com.google.common.base.Splitter;
import java.util.List;
import org.convexlang.io.internal.formats.graph.AttributedGraph.Edge;

/** The moves of a Mealy machine in an HTML label, where one edge may stand for several. */
final class HtmlMoves {
  private static final Splitter LINES = Splitter.on('\n').trimResults().omitEmptyStrings();
  private static final Splitter INPUTS = Splitter.on('|').trimResults().omitEmptyStrings();

  private HtmlMoves() {}

  /**
   * Returns each move as {@code input/output}, or none if the label has neither of two forms. In
   * one, each line is a move. In the other, the first line has inputs between bars, and the second
   * their common output, which may have slashes of its own.
   */
  static List<String> of(Edge edge) {
    if (!edge.isSet(AttributedGraph.HAS_HTML_LABEL)) {
      return List.of();
    }
    List<String> lines = LINES.splitToList(LabelText.plain(edge.get("label"), Dialect.DOT));
    if (lines.stream().allMatch(line -> line.indexOf('/') > 0)) {
      return lines;
    }
    if (lines.size() != 2 || lines.get(0).contains("/")) {
      return List.of();
    }
    return INPUTS.splitToStream(lines.get(0)).map(input -> input + "/" + lines.get(1)).toList();
  }
}
