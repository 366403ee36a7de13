package org.convexlang.io.internal.formats.graph;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.graph.AttributedGraph.Edge;
import org.convexlang.io.internal.guards.DecisionDiagrams;
import org.convexlang.io.internal.text.Interrupts;
import org.convexlang.io.internal.text.Text;

/**
 * The labels that MONA draws on the edges out of one state. A label has one row for each variable,
 * and one column for each way to take the edge. A cell is 0, 1, or X for either. A blank stands
 * between two cells, or in the last row a comma.
 */
final class MonaColumns {
  private static final Splitter ROWS = Splitter.on("\\n");

  /** A column: the rows of its label, its offset in each, and the leaf of its edge's target. */
  private record Column(List<String> rows, int offset, int leaf) {}

  private final DecisionDiagrams diagrams;
  private final int variableCount;
  private final List<Column> columns = new ArrayList<>();

  MonaColumns(DecisionDiagrams diagrams, int variableCount) {
    this.diagrams = diagrams;
    this.variableCount = variableCount;
  }

  /** Returns whether a label has only the characters of this form. */
  static boolean mayBe(String label) {
    for (int at = 0; at < label.length(); at++) {
      char c = label.charAt(at);
      if (!isCell(c) && !isGap(c) && !label.startsWith("\\n", at++)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isCell(char c) {
    return c == '0' || c == '1' || c == 'X';
  }

  private static boolean isGap(char c) {
    return c == ' ' || c == ',';
  }

  static List<String> rows(String label) {
    return label.isEmpty() ? List.of() : ROWS.splitToList(label);
  }

  void add(Edge edge, int target, Text text) throws InputException {
    List<String> rows = rows(edge.get("label"));
    if (rows.size() != variableCount) {
      throw text.error(
          edge.line,
          "expected one row for each of " + variableCount + " variables, found " + rows.size());
    }
    int length = rows.isEmpty() ? 1 : rows.get(0).length();
    for (String row : rows) {
      text.refuseIf(
          row.length() != length || !isRow(row),
          edge.line,
          "the rows of a label need equally many of 0, 1 and X, with a blank or a comma between");
    }
    int leaf = diagrams.leaf(target);
    for (int offset = 0; offset < length; offset += 2) {
      columns.add(new Column(rows, offset, leaf));
    }
  }

  private static boolean isRow(String row) {
    for (int at = 0; at < row.length(); at++) {
      if (at % 2 == 0 ? !isCell(row.charAt(at)) : !isGap(row.charAt(at))) {
        return false;
      }
    }
    return row.length() % 2 == 1;
  }

  /**
   * Returns the diagram that leads from each assignment to its targets. MONA's columns are the
   * paths of such a diagram, so sorting them row by row rebuilds it in time linear in the labels.
   */
  int diagram() {
    Interrupts.check();
    return diagram(columns, 0);
  }

  private int diagram(List<Column> some, int row) {
    int diagram = DecisionDiagrams.FALSE;
    if (some.isEmpty() || row == variableCount) {
      for (Column column : some) {
        diagram = diagrams.or(diagram, column.leaf());
      }
      return diagram;
    }
    List<Column> zeros = new ArrayList<>();
    List<Column> ones = new ArrayList<>();
    List<Column> either = new ArrayList<>();
    for (Column column : some) {
      char cell = column.rows().get(row).charAt(column.offset());
      (cell == '0' ? zeros : cell == '1' ? ones : either).add(column);
    }
    int tested = diagrams.choice(row, diagram(zeros, row + 1), diagram(ones, row + 1));
    return diagrams.or(tested, diagram(either, row + 1));
  }
}
