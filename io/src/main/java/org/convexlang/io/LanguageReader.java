package org.convexlang.io;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.convexlang.Language;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.RegexException;
import org.convexlang.RegexSyntax;
import org.convexlang.SymbolSet;
import org.convexlang.io.internal.detection.Detection;
import org.convexlang.io.internal.formats.Column;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.att.SymbolTable;
import org.convexlang.io.internal.formats.lexers.LexerFormat;
import org.convexlang.io.internal.formats.lists.PatternHints;
import org.convexlang.io.internal.text.Source;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads a language from a file or a stream, which may be gzipped. Immutable, and safe to share
 * between threads: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Document document = LanguageReader.defaults().read(Path.of("handshake.att"));
 * document.warnings().forEach(System.err::println);
 * Language language = document.language();
 * }</pre>
 */
public final class LanguageReader {
  private static final LanguageReader DEFAULTS = new LanguageReader(null, new FormatSettings());

  private final @Nullable Format named;
  private final FormatSettings settings;

  private LanguageReader(@Nullable Format named, FormatSettings settings) {
    this.named = named;
    this.settings = settings;
  }

  /** Returns a reader that tells the format from the extension, or else from the content. */
  public static LanguageReader defaults() {
    return DEFAULTS;
  }

  /** Takes every input to be in this format. */
  public LanguageReader withFormat(Format format) {
    FormatSettings changed = settings.copy();
    changed.areWordsMeant = format == Format.WORDS;
    return new LanguageReader(Objects.requireNonNull(format), changed);
  }

  /** Decodes an input that has no byte-order mark from this encoding, and not from UTF-8. */
  public LanguageReader withEncoding(Charset encoding) {
    FormatSettings changed = settings.copy();
    changed.encoding = Objects.requireNonNull(encoding);
    return new LanguageReader(named, changed);
  }

  /** Adds these symbols to each alphabet. A label that means "any other symbol" reads them too. */
  public LanguageReader withAlphabet(SymbolSet symbols) {
    FormatSettings changed = settings.copy();
    changed.alphabet = settings.alphabet.union(symbols);
    return new LanguageReader(named, changed);
  }

  /**
   * Takes this label of an automaton, or this line of a word list, for ε, besides the format's own.
   * OpenFst prints ε as {@code 0} when it has no symbol table.
   */
  public LanguageReader withEpsilon(String label) {
    FormatSettings changed = settings.copy();
    changed.epsilon = Objects.requireNonNull(label);
    return new LanguageReader(named, changed);
  }

  /**
   * Makes the states of a Moore machine accept if they have this output, or one that was given
   * before. Reading fails if no state has it.
   */
  public LanguageReader withAccept(String output) {
    FormatSettings changed = settings.copy();
    changed.accept = ImmutableSet.<String>builder().addAll(settings.accept).add(output).build();
    return new LanguageReader(named, changed);
  }

  /**
   * Reads each label in DOT as a Boolean formula, such as {@code a & ~b}, so that a symbol is an
   * assignment to the variables. The drawings of MONA and LTLf2DFA are always read so.
   */
  public LanguageReader withGuards() {
    FormatSettings changed = settings.copy();
    changed.hasGuards = true;
    return new LanguageReader(named, changed);
  }

  /** Adds ε to each language. A logic tool may leave it out, since a trace has a first step. */
  public LanguageReader withEmptyWord() {
    FormatSettings changed = settings.copy();
    changed.addsEmptyWord = true;
    return new LanguageReader(named, changed);
  }

  /**
   * Reads the numbers that OpenFst prints for labels through a symbol table, which has a name and a
   * number on each line. Number 0 is ε, and the other names join the alphabet.
   *
   * @throws InputException if the file cannot be opened, or is no symbol table
   */
  public LanguageReader withSymbolTable(Path file) throws InputException {
    FormatSettings changed = settings.copy();
    changed.symbols = SymbolTable.read(Text.read(file, settings.encoding));
    return new LanguageReader(named, changed);
  }

  /** Reads a file of patterns in this syntax. */
  public LanguageReader withSyntax(RegexSyntax syntax) {
    FormatSettings changed = settings.copy();
    changed.syntax = Objects.requireNonNull(syntax);
    return new LanguageReader(named, changed);
  }

  /** Takes the words of a list from this column, counted from 1. */
  public LanguageReader withColumn(int number) {
    FormatSettings changed = settings.copy();
    changed.column = numbered(number);
    return new LanguageReader(named, changed);
  }

  /**
   * Takes the words of a list from below this heading of a table, or from this key of JSON objects.
   */
  public LanguageReader withColumn(String heading) {
    FormatSettings changed = settings.copy();
    changed.column = new Column(0, Objects.requireNonNull(heading));
    return new LanguageReader(named, changed);
  }

  /**
   * Gives each entry one more {@linkplain org.convexlang.NamedLanguage#ofParts part}, from this
   * column, counted from 1. It follows that of {@link #withColumn(int)}, and is empty for an entry
   * that lacks the column. Only {@link #readEntries(Path)} reads parts.
   */
  public LanguageReader withFurtherColumn(int number) {
    return withFurther(numbered(number));
  }

  /** Like {@link #withFurtherColumn(int)}, for a heading or a key. */
  public LanguageReader withFurtherColumn(String heading) {
    return withFurther(new Column(0, Objects.requireNonNull(heading)));
  }

  private LanguageReader withFurther(Column column) {
    checkState(settings.column != null, "a further column needs a first; call withColumn");
    FormatSettings changed = settings.copy();
    changed.furtherColumns =
        ImmutableList.<Column>builder().addAll(settings.furtherColumns).add(column).build();
    return new LanguageReader(named, changed);
  }

  /**
   * Takes the name of each entry from this column, counted from 1. See {@link #readEntries(Path)}.
   */
  public LanguageReader withName(int number) {
    FormatSettings changed = settings.copy();
    changed.name = numbered(number);
    return new LanguageReader(named, changed);
  }

  /** Takes the name of each entry from below this heading, or from this key. */
  public LanguageReader withName(String heading) {
    FormatSettings changed = settings.copy();
    changed.name = new Column(0, Objects.requireNonNull(heading));
    return new LanguageReader(named, changed);
  }

  /**
   * Takes the group of each entry from this column, counted from 1. See {@link #readEntries(Path)}.
   */
  public LanguageReader withGroup(int number) {
    FormatSettings changed = settings.copy();
    changed.group = numbered(number);
    return new LanguageReader(named, changed);
  }

  /** Takes the group of each entry from below this heading, or from this key. */
  public LanguageReader withGroup(String heading) {
    FormatSettings changed = settings.copy();
    changed.group = new Column(0, Objects.requireNonNull(heading));
    return new LanguageReader(named, changed);
  }

  /** Says what becomes of the entries that have no group. By default they are kept apart. */
  public LanguageReader withUngrouped(Ungrouped treatment) {
    FormatSettings changed = settings.copy();
    changed.areUngroupedInAll = Objects.requireNonNull(treatment) == Ungrouped.ALL;
    return new LanguageReader(named, changed);
  }

  private static Column numbered(int number) {
    checkArgument(number >= 1, "columns are counted from 1, not from %s", number);
    return new Column(number, null);
  }

  /** Splits the rows of a table at this character. A space stands for any run of blanks. */
  public LanguageReader withDelimiter(char delimiter) {
    checkArgument(
        "\"\r\n\0".indexOf(delimiter) < 0 && !Character.isSurrogate(delimiter),
        "a quote, a line end or half a character cannot be a delimiter");
    FormatSettings changed = settings.copy();
    changed.delimiter = delimiter;
    return new LanguageReader(named, changed);
  }

  /**
   * Takes the words of JSON from where this JSON Pointer leads, such as {@code /model/vocab}. The
   * step {@code *} is every element or member.
   */
  public LanguageReader withPath(String pointer) {
    checkArgument(
        pointer.isEmpty() || pointer.startsWith("/"),
        "a JSON Pointer starts with a slash, as /model/vocab does");
    FormatSettings changed = settings.copy();
    changed.path = pointer;
    return new LanguageReader(named, changed);
  }

  /** Takes the entries of a list, a table or JSON for patterns, and reads their union. */
  public LanguageReader withPatterns() {
    FormatSettings changed = settings.copy();
    changed.patterns = true;
    return new LanguageReader(named, changed);
  }

  /** Splits each word of a list into tokens at this text. A space stands for any run of blanks. */
  public LanguageReader withSeparator(String separator) {
    checkArgument(!separator.isEmpty(), "a separator cannot be empty");
    FormatSettings changed = settings.copy();
    changed.separator = separator;
    return new LanguageReader(named, changed);
  }

  /** Brings each word of a list into this Unicode normal form. */
  public LanguageReader withNormalization(Normalizer.Form form) {
    FormatSettings changed = settings.copy();
    changed.normalization = Objects.requireNonNull(form);
    return new LanguageReader(named, changed);
  }

  /**
   * Takes this difference in spelling out of a list's words, besides any that were given before.
   */
  public LanguageReader withNormalization(Folding folding) {
    FormatSettings changed = settings.copy();
    changed.foldsCase |= Objects.requireNonNull(folding) == Folding.CASE;
    changed.foldsKeys |= folding == Folding.KEYS;
    return new LanguageReader(named, changed);
  }

  /**
   * Limits the time of each reading, compiling patterns included. Past it, the reading throws
   * {@link LimitException}. The work is done on another thread, so a stream that blocks is given up
   * in time too; close it then, since that thread may still be reading it.
   */
  public LanguageReader withTimeout(Duration timeout) {
    checkArgument(!timeout.isNegative(), "a timeout cannot be negative: %s", timeout);
    FormatSettings changed = settings.copy();
    changed.timeout = timeout;
    return new LanguageReader(named, changed);
  }

  /**
   * Reads a file. Of a lexer, that is the language of its first mode or start condition.
   *
   * @throws InputException if the file cannot be opened, or does not describe one language
   */
  public Document read(Path file) throws InputException {
    return single(readAll(file), file.toString());
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name stands for the input in messages, and may have an extension that tells the format
   * @throws InputException if the stream fails, or does not describe one language
   */
  public Document read(InputStream stream, String name) throws InputException {
    return single(readAll(stream, name), name);
  }

  /**
   * Like {@link #read(Path)}, for a file that may hold several automata. Each document has the
   * warnings about the whole file.
   */
  public List<Document> readAll(Path file) throws InputException {
    return settings.timeout != null
        ? TimedWork.read(settings.timeout, () -> parse(Text.read(file, settings.encoding)))
        : parse(Text.read(file, settings.encoding));
  }

  /** Like {@link #readAll(Path)}, for a stream. */
  public List<Document> readAll(InputStream stream, String name) throws InputException {
    return settings.timeout != null
        ? TimedWork.read(settings.timeout, () -> parse(text(stream, name)))
        : parse(text(stream, name));
  }

  /**
   * Reads the entries of a file, and does not merge them into one language. Those of a lexer are
   * its rules. Each automaton of any other file that is no list is one entry.
   *
   * @throws InputException if the file cannot be opened or read, or no entry has the column that
   *     was given for names or for groups
   */
  public EntryList readEntries(Path file) throws InputException {
    return settings.timeout != null
        ? TimedWork.read(settings.timeout, () -> entries(Text.read(file, settings.encoding)))
        : entries(Text.read(file, settings.encoding));
  }

  /**
   * Reads several lists as one, in order. {@link EntryList#sourceOf} tells their entries apart. A
   * path that opens with a key does not apply to a file that is a bare array of JSON.
   *
   * @throws InputException as {@link #readEntries(Path)} does, or if one of the files is no list
   */
  public EntryList readEntries(List<Path> files) throws InputException {
    checkArgument(!files.isEmpty(), "there must be one file at least");
    return settings.timeout != null
        ? TimedWork.read(settings.timeout, () -> joined(files))
        : joined(files);
  }

  /** Like {@link #readEntries(Path)}, for a stream. */
  public EntryList readEntries(InputStream stream, String name) throws InputException {
    return settings.timeout != null
        ? TimedWork.read(settings.timeout, () -> entries(text(stream, name)))
        : entries(text(stream, name));
  }

  /**
   * Reads one pattern as it stands, blanks and all, with a warning if it looks like another syntax.
   *
   * @param name stands for the input in messages
   * @throws InputException if the pattern is malformed or refused
   */
  public Document readPattern(String pattern, String name) throws InputException {
    return settings.timeout != null
        ? TimedWork.read(settings.timeout, () -> List.of(compile(pattern, name))).get(0)
        : compile(pattern, name);
  }

  /**
   * Returns two documents of this reader, in the same order, with symbols that mean the same in
   * both. Two automata with guards come back over the variables of either, shared by name, or by
   * place where one has no names. Any others keep their languages, and gain a warning if one has a
   * token that the other has only as letters.
   *
   * @throws InputException if the shared guards are too complex, or if only one has guards and it
   *     has more than ten variables
   */
  public List<Document> align(Document first, Document second) throws InputException {
    return settings.timeout != null
        ? TimedWork.read(settings.timeout, () -> first.alignedWith(second))
        : first.alignedWith(second);
  }

  private Document compile(String pattern, String name) throws InputException {
    try {
      ParsedLanguage content = new ParsedLanguage.Plain(Language.regex(pattern, settings.syntax));
      Diagnostic doubt =
          settings.syntax == RegexSyntax.JAVA ? PatternHints.about(name, pattern) : null;
      List<Diagnostic> warnings = doubt == null ? List.of() : List.of(doubt);
      return new Document(name, Format.REGEX, widened(content), settings.alphabet, warnings, false);
    } catch (RegexException e) {
      throw new InputException(Diagnostic.of(name, e.reason() + " at position " + e.position()), e);
    }
  }

  private Text text(InputStream stream, String name) throws InputException {
    return Text.decode(name, Source.read(stream, name), settings.encoding);
  }

  private List<Document> parse(Text text) throws InputException {
    return documents(text, formatOf(text));
  }

  private EntryList entries(Text text) throws InputException {
    FileFormat format = formatOf(text);
    EntryReading reading = new EntryReading(settings);
    if (reading.add(text, format)) {
      return reading.joined();
    }
    if (settings.name != null || settings.group != null) {
      text.warn(
          "this is read as " + format.name + ", and holds no list",
          "{Name} and {Group} are for lists");
    }
    return format instanceof LexerFormat generator
        ? reading.lexer(text, generator)
        : EntryList.of(documents(text, format), Options.defaults());
  }

  private EntryList joined(List<Path> files) throws InputException {
    FormatSettings together = settings.copy();
    together.isJoined = files.size() > 1;
    EntryReading reading = new EntryReading(together);
    for (Path file : files) {
      Text text = Text.read(file, settings.encoding);
      FileFormat format = formatOf(text);
      if (!reading.add(text, format)) {
        throw text.error(
            "is read as " + format.name + " and holds no list, and only lists are joined");
      }
    }
    return reading.joined();
  }

  private FileFormat formatOf(Text text) throws InputException {
    return named != null ? named.definition() : Detection.formatOf(text, settings);
  }

  private List<Document> documents(Text text, FileFormat format) throws InputException {
    List<ParsedLanguage> languages = format.read(text, settings);
    format.warnOfIgnored(settings, text);
    List<Document> documents = new ArrayList<>();
    for (ParsedLanguage parsed : languages) {
      documents.add(
          new Document(
              text.name(),
              Format.parse(format.name),
              widened(parsed),
              settings.alphabet,
              ImmutableList.copyOf(Iterables.concat(text.warnings(), parsed.warnings())),
              text.isPartial() || languages.size() > 1));
    }
    return List.copyOf(documents);
  }

  private ParsedLanguage widened(ParsedLanguage parsed) {
    return settings.addsEmptyWord ? parsed.withEmptyWord() : parsed;
  }

  private static Document single(List<Document> documents, String name) throws InputException {
    if (documents.size() > 1 && !documents.get(0).format().isLexer()) {
      String cause = "holds " + documents.size() + " automata; readAll returns them all";
      throw new InputException(Diagnostic.of(name, cause));
    }
    return documents.get(0);
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return "LanguageReader for " + (named == null ? "any format" : named);
  }
}
