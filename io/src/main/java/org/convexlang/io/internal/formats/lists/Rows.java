package org.convexlang.io.internal.formats.lists;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** A cursor over the rows of a table, under one delimiter. It skips lines with nothing on them. */
final class Rows {
  /** The delimiter that stands for any run of blanks. */
  static final char BLANKS = ' ';

  /** The delimiter of a table of one column, since no text holds it. */
  static final char NONE = '\0';

  /**
   * The cells of a row, from the line on which it starts to that on which it ends.
   *
   * @param filled the number of cells up to the last that is not empty
   */
  record Row(List<String> cells, int filled, int line, int lastLine) {
    int width() {
      return cells.size();
    }

    String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }

    /** Returns whether the row is a line such as {@code [Data]} of a sample sheet. */
    boolean opensSection() {
      return filled == 1 && cell(0).startsWith("[") && cell(0).matches("\\[\\p{L}[^\\[\\]]*]");
    }
  }

  private final Lines lines;
  private final char delimiter;
  private final boolean isVerbatim;

  /** Where blanks split the cells, the last of this many takes the rest of the line. */
  private int mostCells = Integer.MAX_VALUE;

  private @Nullable QuotedRows quoted;

  /** Patterns between tabs are taken as they stand, quotes and blanks included. */
  Rows(Text text, char delimiter, boolean hasPatterns) {
    this.lines = text.lines();
    this.delimiter = delimiter;
    this.isVerbatim = hasPatterns && delimiter == '\t';
    if (declared(text) != null) {
      lines.nextFilled();
    }
  }

  /** Returns the delimiter that a spreadsheet named in a first line such as {@code sep=;}. */
  static @Nullable Character declared(Text text) {
    Lines first = text.lines();
    String line = first.nextFilled() ? first.text() : "";
    if (!line.contains("sep=") || !line.matches("\"?sep=[^\\w\"]\"?[\\s,;]*")) {
      return null;
    }
    return line.charAt(line.indexOf('=') + 1);
  }

  void splitBlanksInto(int cells) {
    mostCells = cells;
  }

  /** Returns the next row, or null at the end. */
  @Nullable Row next() {
    while (lines.next()) {
      String line = lines.text();
      if (!Lines.trim(line).isEmpty()) {
        int number = lines.number();
        return row(cells(line), number, lines.number());
      }
    }
    return null;
  }

  /** Splits a row of one cell at its blanks. */
  Row atBlanks(Row row) {
    return row(atBlanks(row.cell(0)), row.line(), row.lastLine());
  }

  private List<String> atBlanks(String line) {
    String[] cells = Columns.afterNumber(Lines.trim(line)).split("[ \t\u00A0]+", mostCells);
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Lines.trim(cells[i]);
    }
    return List.of(cells);
  }

  private List<String> cells(String line) {
    if (delimiter == BLANKS) {
      return atBlanks(line);
    }
    // Without a quote a line is a whole row, so most tables load no parser.
    if (isVerbatim || line.indexOf('"') < 0) {
      List<String> cells = new ArrayList<>();
      for (String cell : Splitter.on(delimiter).split(line)) {
        cells.add(isVerbatim ? cell : Lines.trim(cell));
      }
      return cells;
    }
    if (quoted == null) {
      quoted = new QuotedRows(lines, delimiter);
    }
    return quoted.read();
  }

  private static Row row(List<String> cells, int line, int lastLine) {
    int filled = cells.size();
    while (filled > 0 && cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    return new Row(cells, filled, line, lastLine);
  }
}
