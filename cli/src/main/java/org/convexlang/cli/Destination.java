package org.convexlang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.Word;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Drawing;
import org.convexlang.io.Format;
import org.convexlang.io.LanguageWriter;
import org.convexlang.io.OutputException;
import org.convexlang.io.internal.text.AtomicFile;
import org.convexlang.io.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** Where a command's one result goes: to the file after {@code -o}, or to standard output. */
final class Destination {
  /** Graphviz lays out this many in seconds. */
  static final int NODES_FOR_GRAPHVIZ = 150;

  static final Flag FLAG =
      Flag.of(
          Use.SINGLE,
          "-o --output FILE",
          "Write to this file, which is replaced only once it is whole.");

  private final @Nullable Path file;
  private final Flags flags;
  private final Terminal terminal;

  Destination(Flags flags, Terminal terminal) {
    this.flags = flags;
    this.terminal = terminal;
    String name = flags.value("--output");
    if (name != null && isPicture(name)) {
      throw flags.misuse(
          "-o: Convex draws only SVG; for another picture, write dot and run Graphviz on it");
    }
    try {
      file = name == null || name.equals("-") ? null : Path.of(name);
    } catch (InvalidPathException e) {
      throw flags.misuse("-o: not a file name: " + e.getReason());
    }
  }

  /**
   * Returns the format after {@code --to}, or else the one that the file's extension stands for.
   */
  Optional<Format> format() {
    String name = flags.value("--to");
    if (isSvg()) {
      return Optional.of(Format.DOT);
    }
    List<Format> formats = LanguageWriter.formats();
    if (name == null) {
      return file == null
          ? Optional.empty()
          : Format.ofFileName(file.toString()).map(this::written);
    }
    return Optional.of(flags.choice("--to", formats.toArray(new Format[0]), Format.ATT));
  }

  /** Returns whether {@code --to} says svg, or is missing and the file's extension does. */
  boolean isSvg() {
    String name = flags.value("--to");
    return name != null
        ? name.equalsIgnoreCase("svg")
        : String.valueOf(file).toLowerCase(Locale.ROOT).endsWith(".svg");
  }

  private static boolean isPicture(String name) {
    return name.toLowerCase(Locale.ROOT).matches(".*\\.(png|pdf|jpe?g|gif|eps)");
  }

  /** Refuses to write over an input of which only a part was read. */
  void spare(Input input) throws IOException {
    if ((flags.has("--column") || flags.has("--pick"))
        && file != null
        && Files.exists(file)
        && !input.isPattern()
        && !input.isStandardInput()
        && Files.isSameFile(file, Path.of(input.argument()))) {
      throw flags.misuse(
          "-o: only part of this file is read, and the rest would be lost; write to another");
    }
  }

  private Format written(Format format) {
    if (!LanguageWriter.formats().contains(format)) {
      throw flags.misuse("-o: Convex reads " + format + ", but does not write it; see --to");
    }
    return format;
  }

  static int maxNodes(Flags flags, int otherwise) {
    return (int) Math.min(flags.count("--max-nodes", otherwise), Integer.MAX_VALUE);
  }

  /** Writes a drawing as SVG if that was asked for, and otherwise as DOT or GraphML. */
  void write(Drawing drawing, Format format) throws IOException {
    String text =
        isSvg() ? drawing.toSvg() : format == Format.DOT ? drawing.toDot() : drawing.toGraphMl();
    if (drawing.isExcerpt()) {
      terminal.complain(
          "convex: note: the graph is too large to draw, so this is an excerpt (see --max-nodes)");
    }
    write(out -> out.write(text));
  }

  /** Writes a language. A word list has the order of {@code words}, if those are given. */
  void write(
      Language language, Optional<? extends Iterable<Word>> words, Format format, Options options)
      throws IOException {
    if (isSvg()) {
      write(Drawing.of(language.automaton(), maxNodes(flags, NODES_FOR_GRAPHVIZ)), format);
      return;
    }
    LanguageWriter writer = writer(format, language, options);
    if (format == Format.WORDS && words.isPresent()) {
      write(out -> writer.write(words.get(), out));
    } else {
      write(out -> writer.write(language, out));
    }
  }

  void write(AtomicFile.Content content) throws IOException {
    terminal.progress().erase();
    if (file == null) {
      content.writeTo(terminal.out());
      return;
    }
    try {
      AtomicFile.write(file, content);
    } catch (OutputException e) {
      throw e;
    } catch (IOException e) {
      String cause = e instanceof NoSuchFileException ? "no such folder" : Source.cause(e);
      throw new IOException(file + ": " + cause, e);
    }
  }

  /** Tokens in a word list get the separator that was given, or else a space. */
  private LanguageWriter writer(Format format, Language language, Options options) {
    LanguageWriter writer = LanguageWriter.of(format).withOptions(options);
    String separator = flags.value("--separator");
    if (separator == null && format == Format.WORDS && !language.alphabet().tokens().isEmpty()) {
      terminal.complain("convex: note: the words have tokens; read them with --separator ' '");
      separator = " ";
    }
    return separator == null ? writer : writer.withSeparator(InputOptions.separator(separator));
  }
}
