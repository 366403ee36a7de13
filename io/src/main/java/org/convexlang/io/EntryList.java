package org.convexlang.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.convexlang.ClashSearch;
import org.convexlang.ClashTest;
import org.convexlang.Clashes;
import org.convexlang.LimitException;
import org.convexlang.NamedLanguage;
import org.convexlang.Options;
import org.convexlang.internal.collect.IntList;
import org.convexlang.io.internal.formats.Preview;
import org.convexlang.io.internal.formats.lexers.Lexer;
import org.convexlang.io.internal.formats.lexers.LexerRule;
import org.convexlang.io.internal.formats.lists.NamedEntries;
import org.convexlang.io.internal.guards.GuardedLanguage;
import org.jspecify.annotations.Nullable;

/**
 * The entries of an input, kept apart for a {@link ClashSearch}. An entry is a line, a table's row,
 * a JSON member, a FASTA record, a lexer's rule or a whole automaton. Immutable.
 *
 * <pre>{@code
 * EntryList keys = LanguageReader.defaults().withColumn("key").withName("command").readEntries(file);
 * Clashes clashes = ClashSearch.by(ClashTest.of(Relation.PREFIX)).in(keys.entries());
 * }</pre>
 */
public final class EntryList {
  private final String source;
  private final List<NamedLanguage> entries;
  private final Origins origins;
  private final List<Diagnostic> warnings;
  private final Heading heading;

  /** The entries that are automata with guards. */
  private final List<GuardedLanguage> guarded;

  /** What is known of each entry besides its texts. */
  private interface Origins {
    String sourceOf(int index);

    default OptionalInt lineOf(int index) {
      return OptionalInt.empty();
    }

    default @Nullable TokenUse useOf(int index) {
      return null;
    }

    default @Nullable String writtenAs(int index) {
      return null;
    }
  }

  private record OfLists(
      List<String> sources, IntList ends, IntList lines, List<@Nullable String> written)
      implements Origins {
    @Override
    public String sourceOf(int index) {
      int input = 0;
      while (index >= ends.get(input)) {
        input++;
      }
      return sources.get(input);
    }

    @Override
    public OptionalInt lineOf(int index) {
      return OptionalInt.of(lines.get(index));
    }

    @Override
    public @Nullable String writtenAs(int index) {
      return written.isEmpty() ? null : written.get(index);
    }
  }

  private record OfLexer(List<LexerRule> rules) implements Origins {
    @Override
    public String sourceOf(int index) {
      return rules.get(index).source();
    }

    @Override
    public OptionalInt lineOf(int index) {
      return OptionalInt.of(rules.get(index).line());
    }

    @Override
    public @Nullable TokenUse useOf(int index) {
      return rules.get(index).use();
    }
  }

  private EntryList(
      String source,
      List<NamedLanguage> entries,
      Origins origins,
      List<Diagnostic> warnings,
      Heading heading) {
    this(source, entries, origins, warnings, heading, List.of());
  }

  private EntryList(
      String source,
      List<NamedLanguage> entries,
      Origins origins,
      List<Diagnostic> warnings,
      Heading heading,
      List<GuardedLanguage> guarded) {
    this.guarded = guarded;
    this.source = source;
    this.heading = heading;
    this.entries = List.copyOf(entries);
    this.origins = origins;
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
    List<GuardedLanguage> guarded = new ArrayList<>();
    for (Document document : documents) {
      entries.add(NamedLanguage.of("", document.regularLanguage(options)));
      if (document.content() instanceof GuardedLanguage withGuards) {
        guarded.add(withGuards);
      }
    }
    List<Diagnostic> warnings =
        documents.stream().flatMap(document -> document.warnings().stream()).distinct().toList();
    // With no document there is no format, and an empty list of words says the same.
    Format format = documents.isEmpty() ? Format.WORDS : documents.get(0).format();
    Preview preview = new Preview(Preview.Kind.LANGUAGES, entries.size(), List.of());
    String source = documents.isEmpty() ? "" : documents.get(0).source();
    return new EntryList(
        source, entries, index -> source, warnings, new Heading(format, preview, null), guarded);
  }

  static EntryList of(
      List<String> sources, Format format, NamedEntries read, List<Diagnostic> warnings) {
    Origins origins = new OfLists(sources, read.ends, read.lines, read.written);
    Heading heading = new Heading(format, read.preview, null);
    return new EntryList(String.join("  ", sources), read.list, origins, warnings, heading);
  }

  static EntryList of(String source, Format format, Lexer lexer, List<Diagnostic> warnings) {
    Heading heading = new Heading(format, lexer.preview(), null);
    return new EntryList(source, lexer.entries(), new OfLexer(lexer.rules()), warnings, heading);
  }

  /** Returns the format in which the input was read, or the first of several that are joined. */
  public Format format() {
    return heading.format();
  }

  /** Returns the entries in the order of the input, repeats included. */
  public List<NamedLanguage> entries() {
    return entries;
  }

  /** Returns the line, counted from 1, of the entry at this index. An automaton has none. */
  public OptionalInt lineOf(int index) {
    return origins.lineOf(Objects.checkIndex(index, entries.size()));
  }

  /**
   * Returns the path or the name of the file that has the entry at this index. For a rule that a
   * grammar imports, that is not the file that was asked for.
   */
  public String sourceOf(int index) {
    return origins.sourceOf(Objects.checkIndex(index, entries.size()));
  }

  /** Returns what depends on the entry at this index, if it is a rule of an ANTLR grammar. */
  public Optional<TokenUse> useOf(int index) {
    return Optional.ofNullable(origins.useOf(Objects.checkIndex(index, entries.size())));
  }

  /**
   * Returns the entry at this index as it was written, if normalising has given it another
   * spelling, or if it is an array of several tokens.
   */
  public Optional<String> writtenAs(int index) {
    return Optional.ofNullable(origins.writtenAs(Objects.checkIndex(index, entries.size())));
  }

  /** Returns the places where the input may not mean what its author thinks. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Returns the {@link #warnings()}, but for those about case, if the search reads DNA. */
  public List<Diagnostic> warningsFor(ClashSearch search) {
    return search.isDna()
        ? warnings.stream().filter(warning -> !warning.recommends("Dna")).toList()
        : warnings;
  }

  /**
   * Searches the entries. Unlike {@link ClashSearch#in(List, Options)}, this knows what their
   * symbols stand for, and refuses a search whose answer would be wrong for that reason.
   *
   * @throws InputException if the entries are automata with guards that do not share their symbols,
   *     or if one symbol stands for several assignments and a test needs to tell those apart
   */
  public Clashes search(ClashSearch search, Options options) throws InputException {
    for (GuardedLanguage entry : guarded) {
      if (guarded.size() > 1 && !entry.listsSameSymbolsAs(guarded.get(0))) {
        throw new InputException(
            Diagnostic.of(
                    source,
                    "these automata have different variables, or more than ten, so their symbols do not match")
                .withHint("compare them two at a time"));
      }
      for (ClashTest test : search.tests()) {
        if (entry.mergesAssignments()
            && test.relation().isEmpty()
            && !test.equals(ClashTest.SAME)) {
          throw new InputException(
              Diagnostic.of(
                  source,
                  test + " needs each assignment as a symbol, which allows ten variables at most"));
        }
      }
    }
    return search.in(entries, options);
  }

  /**
   * Returns a warning for the {@linkplain Clashes#caveats caveats} of a search of these entries.
   */
  public List<Diagnostic> warningsAbout(Clashes clashes) {
    return List.copyOf(
        new CaveatWarnings(source, this::sourceOf, this::lineOf).about(clashes.caveats()));
  }

  String source() {
    return source;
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
