package org.convexlang.io.internal.formats.lists;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.convexlang.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of a table that have quotes, by RFC 4180, with Commons CSV. In a row that breaks
 * its rules, a quote that does not close is a plain character, as in a Morse table. Blanks within
 * quotes belong to the cell, and those around a cell do not.
 */
final class QuotedRows {
  private static final Pattern QUOTED = Pattern.compile(" *\"((?:[^\"]++|\"\")*+)\"");

  private final char delimiter;
  private final CSVFormat format;
  private final Feed feed;

  /** Null until it is needed, and again after a row that it could not read. */
  private @Nullable Iterator<CSVRecord> records;

  /**
   * The line on which the last bad row was given up. No row before it looks past its own line, so
   * no stretch of the text is read over and over.
   */
  private int givenUpAt;

  QuotedRows(Lines lines, char delimiter) {
    this.delimiter = delimiter;
    this.feed = new Feed(lines);
    this.format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
  }

  /** Returns the cells of the row that starts on this line, and moves to the row's last line. */
  List<String> read() {
    Lines lines = feed.lines;
    Lines first = lines.copy();
    feed.start(lines.number() >= givenUpAt);
    try {
      if (records == null) {
        records = format.parse(feed).iterator();
      }
      List<String> cells = new ArrayList<>();
      for (String cell : records.next()) {
        cells.add(trimmedUnlessQuoted(cell));
      }
      return cells;
    } catch (IOException | UncheckedIOException notCsv) {
      records = null;
      givenUpAt = Math.max(givenUpAt, lines.number());
      lines.moveTo(first);
      return withStrayQuotes(lines.text());
    }
  }

  /** The parser leaves no-break spaces around a cell, and does not tell which cells had quotes. */
  private String trimmedUnlessQuoted(String cell) {
    String trimmed = Lines.trim(cell);
    boolean isKept =
        trimmed.length() < cell.length()
            && feed.row.indexOf('"' + cell.replace("\"", "\"\"") + '"') >= 0;
    return isKept ? cell : trimmed;
  }

  private List<String> withStrayQuotes(String line) {
    List<String> cells = new ArrayList<>();
    Matcher quoted = QUOTED.matcher(line);
    for (int at = 0, end; at <= line.length(); at = end + 1) {
      end = endOfCell(line, at);
      String cell = Lines.trim(line.substring(at, end));
      if (quoted.region(at, line.length()).lookingAt()) {
        int after = endOfCell(line, quoted.end());
        if (Lines.trim(line.substring(quoted.end(), after)).isEmpty()) {
          end = after;
          cell = quoted.group(1).replace("\"\"", "\"");
        }
      }
      cells.add(cell);
    }
    return cells;
  }

  private int endOfCell(String line, int from) {
    int end = line.indexOf(delimiter, from);
    return end < 0 ? line.length() : end;
  }

  /** Gives the parser one line at a time, so the cursor goes no further than the row does. */
  private static final class Feed extends Reader {
    final Lines lines;

    /** The lines of the current row, as far as they have been given. */
    final StringBuilder row = new StringBuilder();

    private int given;
    private boolean mayGoOn;

    Feed(Lines lines) {
      this.lines = lines;
    }

    void start(boolean withLaterLines) {
      row.setLength(0);
      given = 0;
      mayGoOn = withLaterLines;
      row.append(lines.text()).append('\n');
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
      if (given == row.length()) {
        if (!mayGoOn || !lines.next()) {
          return -1;
        }
        row.append(lines.text()).append('\n');
      }
      int count = Math.min(length, row.length() - given);
      row.getChars(given, given + count, buffer, offset);
      given += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
