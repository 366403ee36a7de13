package org.convexlang.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.convexlang.Language;
import org.convexlang.SymbolSet;
import org.convexlang.io.internal.formats.Detection;
import org.convexlang.io.internal.formats.Registry;
import org.convexlang.io.internal.formats.Settings;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads a language from a file or a stream. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Document document = LanguageReader.defaults().read(Path.of("handshake.att"));
 * document.warnings().forEach(System.err::println);
 * Language language = document.language();
 * }</pre>
 */
public final class LanguageReader {
  private static final LanguageReader DEFAULTS =
      new LanguageReader(null, new Settings(SymbolSet.empty(), null));

  private final @Nullable Format format;
  private final Settings settings;

  private LanguageReader(@Nullable Format format, Settings settings) {
    this.format = format;
    this.settings = settings;
  }

  /** Returns a reader that tells the format from the extension, or else from the content. */
  public static LanguageReader defaults() {
    return DEFAULTS;
  }

  /** Returns a reader that takes every input to be in this format. */
  public LanguageReader withFormat(Format format) {
    return new LanguageReader(Objects.requireNonNull(format), settings);
  }

  /**
   * Returns a reader that adds these symbols to each language's alphabet. A label that means "any
   * other symbol" reads them too.
   */
  public LanguageReader withAlphabet(SymbolSet symbols) {
    return new LanguageReader(
        format, new Settings(settings.alphabet().union(symbols), settings.epsilon()));
  }

  /**
   * Returns a reader that takes this label of an automaton for ε, besides the format's own. OpenFst
   * prints ε as {@code 0} when it has no symbol table.
   */
  public LanguageReader withEpsilon(String label) {
    return new LanguageReader(
        format, new Settings(settings.alphabet(), Objects.requireNonNull(label)));
  }

  /**
   * Reads a file.
   *
   * @throws InputException if the file cannot be opened, or does not describe a language
   */
  public Document read(Path file) throws InputException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(Diagnostic.of(name, "is a folder, not a file"));
    }
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    return read(Text.decode(name, bytes));
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name stands for the input in messages, and may have an extension that tells the format
   * @throws InputException if the stream fails, or does not describe a language
   */
  public Document read(InputStream stream, String name) throws InputException {
    byte[] bytes;
    try {
      bytes = stream.readAllBytes();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    return read(Text.decode(name, bytes));
  }

  private Document read(Text text) throws InputException {
    Format chosen = format != null ? format : Detection.of(text);
    Language language = Registry.read(chosen, text, settings);
    if (!settings.alphabet().isEmpty()) {
      language = language.withAlphabet(settings.alphabet());
    }
    return new Document(chosen, language, text.warnings());
  }

  private static InputException unreadable(String name, IOException e) {
    String cause;
    if (e instanceof NoSuchFileException) {
      cause = "no such file";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    } else {
      String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
      cause = reason == null ? "cannot be read" : "cannot be read: " + reason;
    }
    return new InputException(Diagnostic.of(name, cause), e);
  }
}
