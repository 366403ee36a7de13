package org.convexlang.io;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.convexlang.Language;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Word;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;

/**
 * Writes a language so that a {@link LanguageReader} reads the same one back. Immutable, and safe
 * to share between threads.
 *
 * <pre>{@code
 * LanguageWriter.of(Format.JFLAP).write(Language.of(language.minimalDfa()), Path.of("dfa.jff"));
 * }</pre>
 */
public final class LanguageWriter {
  private final FileFormat.Writable format;
  private final FormatSettings settings;

  private LanguageWriter(FileFormat.Writable format, FormatSettings settings) {
    this.format = format;
    this.settings = settings;
  }

  /** Returns the formats that can be written. */
  public static List<Format> formats() {
    return Stream.of(Format.values())
        .filter(format -> format.definition() instanceof FileFormat.Writable)
        .toList();
  }

  /**
   * Returns a writer for one of the {@link #formats}.
   *
   * @throws IllegalArgumentException if the format is only read
   */
  public static LanguageWriter of(Format format) {
    FileFormat definition = format.definition();
    checkArgument(definition instanceof FileFormat.Writable, "%s is read, but not written", format);
    return new LanguageWriter((FileFormat.Writable) definition, new FormatSettings());
  }

  /** Puts this between the symbols of each word in a word list, which tokens need. */
  public LanguageWriter withSeparator(String between) {
    checkArgument(!between.isEmpty(), "a separator cannot be empty");
    FormatSettings changed = settings.copy();
    changed.separator = between;
    return new LanguageWriter(format, changed);
  }

  /**
   * Limits the time of writing, and the work of listing a language's words or of removing its
   * ε-moves. With a timeout, the writing is done on another thread.
   */
  public LanguageWriter withOptions(Options limits) {
    FormatSettings changed = settings.copy();
    changed.options = Objects.requireNonNull(limits);
    return new LanguageWriter(format, changed);
  }

  /**
   * Tells the listener, in a sentence, when Convex reads a written file back rightly, but the
   * programs that the format is made for would not.
   */
  public LanguageWriter withWarnings(Consumer<String> listener) {
    FormatSettings changed = settings.copy();
    changed.listener = Objects.requireNonNull(listener);
    return new LanguageWriter(format, changed);
  }

  /**
   * Writes the language's automaton, or for {@link Format#WORDS} its words, shortest first. A word
   * list has no place for symbols that no word uses; every other format keeps the alphabet.
   *
   * @throws OutputException if the format cannot hold the language; nothing has been written then
   * @throws LimitException if a limit is reached; a part may have been written then
   */
  public void write(Language language, Writer out) throws IOException {
    inTime(sink -> format.write(language, settings, sink), out);
  }

  /**
   * Like {@link #write(Language, Writer)}, but a word list starts with those of these words that
   * are in the language, in their order. So a list that was changed keeps the order it had.
   */
  public void write(Language language, List<Word> order, Writer out) throws IOException {
    FormatSettings changed = settings.copy();
    changed.order = order;
    inTime(sink -> format.write(language, changed, sink), out);
  }

  /**
   * Like {@link #write(Language, Writer)}, in UTF-8. The file is replaced only once it is whole.
   */
  public void write(Language language, Path file) throws IOException {
    OutputFile.write(file, out -> write(language, out));
  }

  /**
   * Writes the language of these words. A word list keeps their order, and goes through them twice.
   *
   * @throws OutputException if the format cannot hold them; nothing has been written then
   */
  public void write(Iterable<Word> words, Writer out) throws IOException {
    inTime(sink -> format.write(words, settings, sink), out);
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return "LanguageWriter for " + ((FileFormat) format).name;
  }

  private void inTime(OutputFile.Contents contents, Writer out) throws IOException {
    Optional<Duration> timeout = settings.options.timeout();
    if (timeout.isPresent()) {
      TimedWork.write(timeout.get(), contents, out);
    } else {
      contents.writeTo(out);
    }
  }
}
