package org.convexlang.cli;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.Language;
import org.convexlang.SymbolSet;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.Document;
import org.convexlang.io.Format;
import org.convexlang.io.InputException;
import org.convexlang.io.LanguageReader;
import org.jspecify.annotations.Nullable;

/** The arguments that say what to read and how, for any command that takes a language. */
final class InputOptions {
  static final List<Flag> FLAGS =
      List.of(
          Flag.of(
              Use.INPUT,
              "-e --regex REGEX",
              "A java.util.regex pattern that whole words must match."),
          Flag.of(Use.SINGLE, "--format FORMAT", "regex, words or att. By default it is detected."),
          Flag.of(
              Use.REPEATED,
              "--alphabet SYMBOLS",
              "Widen the alphabet, by letters (abc, a-z0-9) or by tokens (SYN,ACK)."),
          Flag.of(
              Use.SINGLE,
              "--epsilon LABEL",
              "Read this label of an automaton as the empty word, such as OpenFst's 0."));

  private final InputStream standardInput;
  private SymbolSet alphabet = SymbolSet.empty();
  private LanguageReader reader = LanguageReader.defaults();

  /** A language, the format in which it was read, and what was odd about it. */
  record Loaded(Language language, Format format, List<Diagnostic> warnings) {}

  InputOptions(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  /** Takes the values of the options, and returns the inputs. */
  List<Input> accept(Flags flags) {
    List<Input> inputs = new ArrayList<>();
    for (Flags.Given given : flags.all()) {
      boolean isPattern = given.name().equals("--regex");
      if (isPattern || given.name().equals(Flags.FILE)) {
        inputs.add(new Input(given.value(), isPattern));
      }
    }
    if (inputs.isEmpty()) {
      throw flags.misuse("no input; give a file, - for standard input, or -e REGEX");
    }
    int fromStandardInput = 0;
    for (Input input : inputs) {
      if (input.isStandardInput() && ++fromStandardInput > 1) {
        throw flags.misuse("standard input can be read only once");
      }
      if (input.isPattern()) {
        flags.requireDecoded("-e", input.argument());
      } else if (input.argument().isEmpty()) {
        throw flags.misuse("a file name is empty");
      }
    }
    for (String symbols : flags.values("--alphabet")) {
      try {
        alphabet = alphabet.union(AlphabetSyntax.parse(symbols));
      } catch (IllegalArgumentException e) {
        throw flags.misuse("--alphabet: " + e.getMessage());
      }
    }
    reader = reader.withAlphabet(alphabet);
    setFormat(flags.value("--format"), flags);
    String epsilon = flags.value("--epsilon");
    if (epsilon != null) {
      reader = reader.withEpsilon(epsilon);
    }
    return inputs;
  }

  private void setFormat(@Nullable String name, Flags flags) {
    try {
      reader = name == null ? reader : reader.withFormat(Format.parse(name));
    } catch (IllegalArgumentException e) {
      throw flags.misuse("--format: " + e.getMessage());
    }
  }

  /** Reads one input. Several threads may do so at once. */
  Loaded load(Input input) throws InputException {
    if (input.isPattern()) {
      Language language = input.compile();
      return new Loaded(
          alphabet.isEmpty() ? language : language.withAlphabet(alphabet), Format.REGEX, List.of());
    }
    Document document = input.read(reader, standardInput);
    return new Loaded(document.language(), document.format(), document.warnings());
  }
}
