package org.convexlang.io.internal.formats.lists;

import com.google.common.base.Splitter;
import java.util.List;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Column;
import org.convexlang.io.internal.formats.Entries;
import org.convexlang.io.internal.formats.Entry;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.lists.Rows.Row;
import org.convexlang.io.internal.text.Text;

/** The rows of a table, each with its text in one column. */
final class Table implements Entries {
  private final Text text;
  private final Column column;
  private final TableLayout layout;
  private final Skipped skipped = new Skipped();

  Table(Text text, FormatSettings settings, Column column) throws InputException {
    this.text = text;
    this.column = column;
    this.layout = new TableLayout(text, settings, column);
    if (layout.header != null) {
      Row header = layout.header.row;
      new RepeatedHeadings(text, settings).lookAtHeader(header.cells(), header.line());
    }
    text.leavePartOut();
  }

  @Override
  public void sendTo(Sink sink) throws InputException {
    Header header = layout.header;
    List<String> headings = header == null ? List.of() : header.row.cells();
    int index = column.indexIn(headings);
    Row first = header == null ? null : header.row;
    boolean isSheet = false;
    int taken = 0;
    Rows rows = layout.body();
    for (Row written = rows.next(); written != null; written = rows.next()) {
      if (written.opensSection()) {
        if (header != null && header.isInSection) {
          break;
        }
        if (header == null && isSheet && first != null && taken > 0 && layout.hasColumns) {
          throw text.error(
              written.line(), "another section starts here", "give {Column} a table's heading");
        }
        isSheet |= first == null;
      }
      warnOfSwallowedRows(written);
      Row row = lacksTabs(written) ? splitAtBlanks(written, rows) : written;
      if (row.cell(index).isEmpty()) {
        if (row.filled() > 0) {
          skipped.add(row.line());
        }
        continue;
      }
      if (header != null && row.filled() > 1 && row.cells().equals(headings)) {
        // Joining two files leaves the header of the second among the rows.
        text.warnOnce(
            "header again",
            row.line(),
            "this row repeats the header, so it is skipped",
            "delete it");
        continue;
      }
      if (first == null) {
        first = row;
      } else {
        compare(first, row, header == null && taken < Columns.SAMPLE_LINES);
        if (header == null && taken == 1) {
          warnOfTitle(first, row);
        }
      }
      taken++;
      sink.add(new Entry(row.cell(index), row.line(), headings, row.cells()));
    }
    skipped.report(text, column, taken > 0, "see {Column} and {Delimiter}");
  }

  private boolean lacksTabs(Row row) {
    return row.width() == 1 && row.cell(0).indexOf(' ') >= 0 && layout.takesBlanksForTabs();
  }

  private Row splitAtBlanks(Row row, Rows rows) {
    text.warnOnce(
        "blanks",
        row.line(),
        "this line has no tab, so it is split at blanks",
        "to split at tabs alone, say {Delimiter '\\t'}");
    return rows.atBlanks(row);
  }

  private void compare(Row first, Row row, boolean mayBeHeader) {
    if (row.filled() > first.width() || row.width() < first.filled()) {
      text.warnOnce(
          "ragged",
          row.line(),
          row.width() + " columns, where line " + first.line() + " has " + first.width(),
          layout.header == null ? "to skip a title, give {Column} the column's heading" : "");
    } else if (mayBeHeader && isHeader(first, row)) {
      text.warnOnce(
          "header",
          first.line(),
          "read as a word, though it looks like a header",
          "give {Column} the heading to skip it");
    }
  }

  /** A spreadsheet pads a title to the width of its table, so the rows are not ragged. */
  private void warnOfTitle(Row first, Row second) {
    if (first.filled() == 1
        && second.filled() > 1
        && first.width() == second.width()
        && second.line() > first.lastLine() + 1) {
      text.warnOnce(
          "header",
          first.line(),
          "read as a word, though it looks like a title",
          "delete it, or give {Column} the column's heading");
    }
  }

  private static boolean isHeader(Row first, Row later) {
    for (int i = 0; i < first.width(); i++) {
      if (first.cell(i).length() > 1
          && hasLetter(first.cell(i))
          && !later.cell(i).isEmpty()
          && !hasLetter(later.cell(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLetter(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isLetter(cell.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Two stray quotes make one cell of all the rows between them. */
  private void warnOfSwallowedRows(Row row) {
    if (row.line() == row.lastLine()) {
      return;
    }
    String delimiter = String.valueOf(layout.delimiter);
    // In a sentence, a blank follows each comma.
    String cells = String.join(delimiter, row.cells()).replace(", ", " ");
    List<String> lines = Splitter.on('\n').splitToList(cells);
    for (String line : lines.subList(1, lines.size())) {
      int width = Splitter.on(delimiter).splitToList(line).size();
      if (width >= row.width() && (width > 1 || !layout.hasColumns)) {
        text.warnOnce(
            "swallowed",
            row.line(),
            "a quoted cell runs on to line "
                + row.lastLine()
                + ", over what looks like whole rows; a quote that is a character is written"
                + " \"\"\"\"");
      }
    }
  }
}
