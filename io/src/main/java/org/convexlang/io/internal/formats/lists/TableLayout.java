package org.convexlang.io.internal.formats.lists;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Column;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.lists.Rows.Row;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds a table's delimiter and header, and warns where another choice is as good. */
final class TableLayout {
  /** How many rows are tried under each delimiter. */
  private static final int TRIED_ROWS = 200;

  private final Text text;
  private final FormatSettings settings;
  private final Column column;
  private final List<String> sample;
  private final Delimiters delimiters;

  /** The delimiter that the caller or the file names, if either does. */
  private final @Nullable Character named;

  /** Null if the column is given by its number. */
  final @Nullable Header header;

  final char delimiter;

  /** Whether the delimiter splits any of the first rows. */
  final boolean hasColumns;

  TableLayout(Text text, FormatSettings settings, Column column) throws InputException {
    this.text = text;
    this.settings = settings;
    this.column = column;
    this.sample = Columns.sample(text);
    this.delimiters = Delimiters.of(text);
    this.named = settings.delimiter != null ? settings.delimiter : Rows.declared(text);
    char usual = named != null ? named : commonest(delimiters.own);
    this.header = column.heading() == null ? null : findHeader(usual);
    this.delimiter = named != null ? named : header != null ? under(header, usual) : guess(usual);
    this.hasColumns = header == null ? splitsSome(delimiter) : delimiter != Rows.NONE;
    if (named == null && header == null) {
      warnOfOtherDelimiter();
    }
  }

  /** Returns whether a row that has no tab is split at blanks, which an editor may have put. */
  boolean takesBlanksForTabs() {
    return delimiter == '\t'
        && named == null
        && delimiters.allowBlanks()
        && !settings.patterns
        && (header == null || header.row.filled() > 1);
  }

  /** Returns a cursor that stands before the first row that may hold a word. */
  Rows body() {
    Rows rows = rows(delimiter);
    if (header == null) {
      int narrowest = delimiter == Rows.BLANKS ? narrowest() : Integer.MAX_VALUE;
      rows.splitBlanksInto(Math.max(column.number(), narrowest));
      return rows;
    }
    Row row = rows.next();
    while (row != null && row.line() < header.row.line()) {
      row = rows.next();
    }
    rows.splitBlanksInto(header.row.filled());
    return rows;
  }

  private Rows rows(char between) {
    return new Rows(text, between, settings.patterns);
  }

  private Header findHeader(char usual) throws InputException {
    Header best = bestHeader(named != null ? named.toString() : delimiters.own, usual);
    if (best == null && named == null) {
      best = bestHeader(delimiters.foreign, usual);
    }
    char likeliest = usual == Rows.BLANKS && named == null ? delimiters.fallback : usual;
    if (best == null) {
      best = Header.find(rows(likeliest), likeliest, column, Integer.MAX_VALUE);
    }
    if (best == null && named == null && usual != Rows.BLANKS && delimiters.allowBlanks()) {
      // A delimiter may be in every line as a part of the words, between blanks that split them.
      best = Header.find(rows(Rows.BLANKS), Rows.BLANKS, column, 1);
    }
    if (best == null) {
      throw text.error(
          "no column has the heading " + column + headings(likeliest),
          "give {Column} another heading or a number, or see {Delimiter}");
    }
    if (best.rivalLine > 0) {
      text.warn(
          best.row.line(),
          "this table is read, and not the section that has "
              + column
              + " on line "
              + best.rivalLine);
    }
    return best;
  }

  private @Nullable Header bestHeader(String candidates, char usual) {
    Header best = null;
    for (int i = 0; i < candidates.length(); i++) {
      char tried = candidates.charAt(i);
      Header found = Header.find(rows(tried), tried, column, TRIED_ROWS);
      if (found != null && (best == null || found.beats(best, usual))) {
        best = found;
      }
    }
    return best;
  }

  /** Lists the first of the widest rows, which is likely the header. */
  private String headings(char usual) {
    Row widest = null;
    for (Row row : firstRows(usual)) {
      widest = widest == null || row.filled() > widest.filled() ? row : widest;
    }
    return widest == null
        ? ""
        : ", and line "
            + widest.line()
            + " has "
            + Text.shorten(String.join(", ", widest.cells()).replace('\n', ' '), 120);
  }

  /** A heading that is alone on its line has whole lines below it, unless they are only padded. */
  private char under(Header found, char usual) {
    if (found.row.width() > 1 || delimiters == Delimiters.TSV) {
      return found.delimiter;
    }
    boolean isUsual = found.delimiter == usual && usual != Rows.BLANKS;
    if (isUsual && found.coversAll()) {
      return usual;
    }
    if (isUsual && found.isNarrow()) {
      text.warn(
          found.row.line(),
          "the heading is alone, so each line below is one cell, though most have "
              + Columns.name(usual),
          "to split them, see {Delimiter}");
    }
    return Rows.NONE;
  }

  /** Where most lines have no delimiter, cells may run over lines, or there may be one column. */
  private char guess(char usual) {
    if (usual != Rows.BLANKS) {
      // Most cells of a .csv may hold a semicolon, though only commas make its rows even.
      boolean onlyCommasFit =
          delimiters == Delimiters.CSV
              && !partsTokens(',')
              && !isEven(firstRows(usual))
              && isEven(firstRows(','));
      return onlyCommasFit ? ',' : usual;
    }
    for (char tried : Delimiters.CSV.own.toCharArray()) {
      if (delimiters.own.indexOf(tried) >= 0 && !partsTokens(tried) && isEven(firstRows(tried))) {
        return tried;
      }
    }
    if (!delimiters.allowBlanks()) {
      return byExtension();
    }
    boolean hasQuotedLine = false;
    for (String line : sample) {
      hasQuotedLine |= line.length() > 2 && line.startsWith("\"") && line.endsWith("\"");
    }
    return column.number() == 1 && (hasQuotedLine || narrowest() == 1) ? Rows.NONE : Rows.BLANKS;
  }

  /** Returns the extension's own delimiter, unless only a foreign one gives the column. */
  private char byExtension() {
    char foreign = commonest(delimiters.foreign);
    if (column.number() > 1 && foreign != Rows.BLANKS && !splitsSome(delimiters.fallback)) {
      return foreign;
    }
    return partsTokens(delimiters.fallback) ? Rows.NONE : delimiters.fallback;
  }

  /** Returns the first of these that most lines have, or else {@link Rows#BLANKS}. */
  private char commonest(String candidates) {
    return Columns.delimiter(candidates, sample, settings.separator, 1);
  }

  private boolean partsTokens(char candidate) {
    return settings.separator != null && settings.separator.indexOf(candidate) >= 0;
  }

  private boolean splitsSome(char candidate) {
    for (Row row : firstRows(candidate)) {
      if (row.width() > 1) {
        return true;
      }
    }
    return false;
  }

  /** Returns the fewest cells that blanks make of a row. Blanks in the last may part its tokens. */
  private int narrowest() {
    if (settings.separator != null) {
      return 2;
    }
    int narrowest = Integer.MAX_VALUE;
    Rows rows = rows(Rows.BLANKS);
    Row row = rows.next();
    for (int seen = 0; row != null && seen < Columns.SAMPLE_LINES; seen++, row = rows.next()) {
      narrowest = Math.min(narrowest, row.width());
    }
    return narrowest;
  }

  private void warnOfOtherDelimiter() {
    // A file that its own delimiter does not split may be misnamed, but patterns have many a bar.
    String rivals = delimiters.own + (hasColumns || settings.patterns ? "" : delimiters.foreign);
    for (char other : Columns.delimiters(rivals, sample, settings.separator, 1).toCharArray()) {
      List<Row> rows = other == delimiter ? List.of() : firstRows(other);
      if (isEven(rows) && !words(rows).equals(words(firstRows(delimiter)))) {
        text.warn(
            "the columns are split by "
                + Columns.name(delimiter)
                + ", though "
                + Columns.name(other)
                + " would fit too",
            "choose with {Delimiter}");
        return;
      }
    }
  }

  /** Returns whether the rows are equally wide, with the column and at least one other. */
  private boolean isEven(List<Row> rows) {
    for (Row row : rows) {
      if (row.width() != rows.get(0).width() || row.width() < Math.max(2, column.number())) {
        return false;
      }
    }
    return !rows.isEmpty();
  }

  private List<String> words(List<Row> rows) {
    return rows.stream().map(row -> row.cell(column.number() - 1)).toList();
  }

  private List<Row> firstRows(char between) {
    List<Row> first = new ArrayList<>();
    Rows rows = rows(between);
    for (Row row = rows.next(); row != null && first.size() < TRIED_ROWS; row = rows.next()) {
      first.add(row);
    }
    return first;
  }
}
