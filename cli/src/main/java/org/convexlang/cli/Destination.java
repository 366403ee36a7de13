package org.convexlang.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.Word;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Document;
import org.convexlang.io.Drawing;
import org.convexlang.io.Format;
import org.convexlang.io.LanguageWriter;
import org.convexlang.io.OutputFile;
import org.jspecify.annotations.Nullable;

/** Where a command's one result goes: to the file after {@code -o}, or to standard output. */
final class Destination {
  /** Graphviz lays out this many in seconds. */
  static final int NODES_FOR_GRAPHVIZ = 150;

  static final Flag OUTPUT =
      Flag.single(
          "-o --output FILE",
          "Write to this file, and not to standard output. An existing file is replaced"
              + " only once the new one is complete.");
  static final Flag TO =
      Flag.single(
          "--to FORMAT",
          "Write in this format: att, mata, jflap, fado, words, dot, graphml or svg. By"
              + " default the extension after -o decides, or else it is att.");
  static final Flag MINIMAL =
      Flag.of(
          Use.SWITCH,
          "--minimal",
          "Write the minimal DFA of the language, and not the automaton as it was given.");
  static final Flag MAX_NODES =
      Flag.single(
          "--max-nodes N",
          "Draw only an excerpt if a product, or any svg, has more than N nodes. The"
              + " default is 150, or 10,000 in graphml.");

  private final @Nullable Path file;
  private final Flags flags;
  private final Terminal terminal;

  /** Whether the file is the input, which nothing has yet shown to be safe to replace. */
  private boolean wouldLoseInput;

  /** Returns the destination of a command, which may not be any file that the command reads. */
  static Destination of(Flags flags, Terminal terminal) throws IOException {
    Destination destination = new Destination(flags, terminal);
    destination.spareInput();
    return destination;
  }

  /**
   * Returns the destination for a new version of a command's input. It may be the input itself,
   * once {@link #allowReplacing} has seen what that holds.
   */
  static Destination ofNewVersion(Flags flags, Terminal terminal) throws IOException {
    Destination destination = new Destination(flags, terminal);
    if (destination.isSvg()) {
      destination.spareInput();
    }
    return destination;
  }

  private Destination(Flags flags, Terminal terminal) throws IOException {
    this.flags = flags;
    this.terminal = terminal;
    String name = flags.value(OUTPUT);
    if (name != null && isPicture(name)) {
      throw flags.misuse(
          OUTPUT, "Convex draws only SVG; for another picture, write dot and run Graphviz on it");
    }
    try {
      file = name == null || name.equals("-") ? null : Path.of(name);
    } catch (InvalidPathException e) {
      throw flags.misuse(OUTPUT, "not a file name: " + e.getReason());
    }
    Optional<Flag> reader = file == null ? Optional.empty() : ReadFiles.optionNaming(file, flags);
    if (reader.isPresent() && !reader.get().equals(Flag.FILE)) {
      throw flags.misuse(
          OUTPUT, reader.get().name() + " reads this file, which would be lost; write to another");
    }
    wouldLoseInput = reader.isPresent();
  }

  private void spareInput() {
    if (wouldLoseInput) {
      throw flags.misuse(OUTPUT, "this file is the input, and would be lost; write to another");
    }
  }

  /**
   * Lets the input be replaced, or refuses if it has more in it than the language that is written.
   */
  void allowReplacing(Document input) {
    // The rules of a grammar, or a file's patterns, cannot be had back from their language.
    boolean losesNothing =
        !input.isPartial()
            && LanguageWriter.formats().contains(input.format())
            && (input.format() != Format.WORDS || input.words().isPresent());
    if (wouldLoseInput && !losesNothing) {
      throw flags.misuse(
          OUTPUT,
          "only the language is written, and the rest of this file would be lost; write to another");
    }
    wouldLoseInput = false;
  }

  /**
   * Returns the format after {@code --to}, or else the one that the file's extension stands for.
   */
  Optional<Format> format() {
    String name = flags.value(TO);
    if (isSvg()) {
      return Optional.of(Format.DOT);
    }
    List<Format> formats = LanguageWriter.formats();
    if (name == null) {
      return file == null
          ? Optional.empty()
          : Format.ofFileName(file.toString()).filter(this::isWritten);
    }
    return Optional.of(flags.choice(TO, formats.toArray(new Format[0]), Format.ATT));
  }

  /** Returns whether {@code --to} says svg, or is missing and the file's extension does. */
  boolean isSvg() {
    String name = flags.value(TO);
    return name != null
        ? name.equalsIgnoreCase("svg")
        : String.valueOf(file).toLowerCase(Locale.ROOT).endsWith(".svg");
  }

  private static boolean isPicture(String name) {
    return name.toLowerCase(Locale.ROOT).matches(".*\\.(png|pdf|jpe?g|gif|eps)");
  }

  /**
   * Release 0.1.0 refused the extensions of three formats, and wrote its default under any other.
   */
  private boolean isWritten(Format format) {
    if (LanguageWriter.formats().contains(format)) {
      return true;
    }
    String cause = "Convex reads " + format + ", but does not write it";
    if (List.of(Format.REGEX, Format.WALNUT, Format.GRAMMAR).contains(format)) {
      throw flags.misuse(OUTPUT, cause + "; name another file, and see --to");
    }
    terminal.complain(
        "convex: warning: " + cause + ", so " + file + " gets another format; see --to");
    return false;
  }

  /** Writes a drawing as SVG if that was asked for, and otherwise as DOT or GraphML. */
  void write(Drawing drawing, Format format, Options options) throws IOException {
    String text =
        isSvg()
            ? drawing.toSvg(options)
            : format == Format.DOT ? drawing.toDot() : drawing.toGraphMl();
    if (drawing.isExcerpt()) {
      terminal.complain(
          "convex: note: the graph is too large to draw, so this is an excerpt (see --max-nodes)");
    }
    write(out -> out.write(text));
  }

  /**
   * Writes a language. A word list keeps the order of those of its words that {@code order} has.
   */
  void write(Language language, List<Word> order, Format format, Options options)
      throws IOException {
    if (isSvg()) {
      int nodes = flags.smallCount(MAX_NODES, NODES_FOR_GRAPHVIZ);
      write(Drawing.of(language.automaton(), nodes), format, options);
    } else {
      LanguageWriter writer = writer(format, language, options);
      write(out -> writer.write(language, order, out));
    }
  }

  void write(OutputFile.Contents contents) throws IOException {
    spareInput();
    terminal.progress().erase();
    if (file == null) {
      contents.writeTo(terminal.out());
    } else {
      OutputFile.write(file, contents);
    }
  }

  /** Tokens in a word list get the separator that was given, or else a space. */
  private LanguageWriter writer(Format format, Language language, Options options) {
    LanguageWriter writer =
        LanguageWriter.of(format)
            .withOptions(options)
            .withWarnings(warning -> terminal.complain("convex: warning: " + warning));
    String separator = flags.value(ReaderOption.SEPARATOR.flag);
    if (separator == null && format == Format.WORDS && !language.alphabet().tokens().isEmpty()) {
      terminal.complain("convex: note: the words have tokens; read them with --separator ' '");
      separator = " ";
    }
    return separator == null ? writer : writer.withSeparator(ReaderOption.separator(separator));
  }
}
