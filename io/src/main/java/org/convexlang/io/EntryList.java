package org.convexlang.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.convexlang.ClashSearch;
import org.convexlang.Clashes;
import org.convexlang.LimitException;
import org.convexlang.NamedLanguage;
import org.convexlang.Options;
import org.convexlang.internal.collect.IntList;
import org.convexlang.io.internal.formats.Preview;

/**
 * The entries of an input, kept apart for a {@link ClashSearch}. An entry is a line, a table's row,
 * a JSON member, a FASTA record or a whole automaton. Immutable.
 *
 * <pre>{@code
 * EntryList keys = LanguageReader.defaults().withColumn("key").withName("command").readEntries(file);
 * Clashes clashes = ClashSearch.by(ClashTest.of(Relation.PREFIX)).in(keys.entries());
 * }</pre>
 */
public final class EntryList {
  private final String source;
  private final List<NamedLanguage> entries;

  /** Empty if the entries have no lines. */
  private final IntList lines;

  private final List<Diagnostic> warnings;

  private final Heading heading;

  EntryList(
      String source,
      List<NamedLanguage> entries,
      IntList lines,
      List<Diagnostic> warnings,
      Heading heading) {
    this.source = source;
    this.heading = heading;
    this.entries = List.copyOf(entries);
    this.lines = lines;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Returns one entry for the whole language of each document, with no name and no line.
   *
   * @throws InputException if one is a grammar that may not be regular
   * @throws LimitException if building a grammar's automaton reaches a limit
   */
  public static EntryList of(List<Document> documents, Options options) throws InputException {
    List<NamedLanguage> entries = new ArrayList<>();
    for (Document document : documents) {
      entries.add(NamedLanguage.of("", document.regularLanguage(options)));
    }
    List<Diagnostic> warnings =
        documents.stream().flatMap(document -> document.warnings().stream()).distinct().toList();
    // With no document there is no format, and an empty list of words says the same.
    Format format = documents.isEmpty() ? Format.WORDS : documents.get(0).format();
    Preview preview = new Preview(Preview.Kind.LANGUAGES, entries.size(), List.of());
    String source = documents.isEmpty() ? "" : documents.get(0).source();
    return new EntryList(
        source, entries, new IntList(), warnings, new Heading(format, preview, null));
  }

  /** Returns the entries in the order of the input, repeats included. */
  public List<NamedLanguage> entries() {
    return entries;
  }

  /** Returns the line, counted from 1, of the entry at this index. An automaton has none. */
  public OptionalInt lineOf(int index) {
    Objects.checkIndex(index, entries.size());
    return lines.size() == 0 ? OptionalInt.empty() : OptionalInt.of(lines.get(index));
  }

  /** Returns the places where the input may not mean what its author thinks. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /**
   * Returns a warning for the {@linkplain Clashes#caveats caveats} of a search of these entries.
   */
  public List<Diagnostic> warningsAbout(Clashes clashes) {
    return List.copyOf(new CaveatWarnings(source, this::lineOf).about(clashes.caveats()));
  }

  Heading heading() {
    return heading;
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return source + " (" + heading + ")";
  }
}
