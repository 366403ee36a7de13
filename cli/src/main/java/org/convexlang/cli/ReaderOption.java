package org.convexlang.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.convexlang.RegexSyntax;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Folding;
import org.convexlang.io.Format;
import org.convexlang.io.InputException;
import org.convexlang.io.LanguageReader;

/**
 * The options that each set one thing on the {@link LanguageReader}. They are applied in this
 * order. A symbol table is read at once, so the encoding comes before it.
 */
enum ReaderOption {
  FORMAT(
      "--format FORMAT",
      "Read every file in this format: regex, words, json, fasta, att, mata, jflap,"
          + " walnut, fado, timbuk, ba, grail, dot, graphml, mona, grammar, antlr or flex."
          + " By default, the format of each file is detected."),
  ALPHABET(
      Use.REPEATED,
      "--alphabet SYMBOLS",
      "Add these symbols to the alphabet: tokens, as in SYN,ACK, or letters, as in"
          + " abc or a-z0-9. You may repeat this option."),
  SYNTAX(
      "--syntax SYNTAX",
      "Read patterns in this syntax: java (the default), slashed (as in /ab+/i) or"
          + " textbook (where + means union)."),
  COLUMN(
      Use.REPEATED,
      "--column COLUMN",
      "Take the words from this column of a table. Give its number (from 1), its"
          + " heading or its JSON key. For clashes, you may repeat this option to give"
          + " each entry several parts."),
  DELIMITER(
      "--delimiter CHAR", "Split each row into columns at this character, such as ';' or '\\t'."),
  PATH(
      "--path POINTER",
      "Take the words from this place in a JSON file, such as /model/vocab or '/*/bindings'."),
  PATTERNS(
      Use.SWITCH,
      "--patterns",
      "Read each entry as a regular expression, and not as a literal word."),
  SEPARATOR(
      "--separator TEXT",
      "Split each word into tokens at this text, such as / or ' '. Each token is"
          + " then one symbol."),
  NORMALIZE(
      Use.REPEATED,
      "--normalize FORM",
      "Rewrite each word before it is used. The Unicode forms are nfc, nfd, nfkc"
          + " and nfkd. With case, letter case is ignored. With keys, so is the order of"
          + " the modifiers in a shortcut. You may repeat this option."),
  EPSILON(
      "--epsilon LABEL",
      "Read this label as the empty word, such as OpenFst's 0. It also applies to a"
          + " line of a word list."),
  ACCEPT(
      Use.REPEATED,
      "--accept OUTPUT",
      "In a Moore machine, let the states with this output accept. You may repeat"
          + " this option."),
  GUARDS(
      Use.SWITCH,
      "--guards",
      "Read each edge label in DOT as a Boolean formula, such as 'a & ~b'."),
  WITH_EMPTY(Use.SWITCH, "--with-empty", "Add the empty word to each language."),
  ENCODING("--encoding NAME", "Read every file in this character encoding, such as windows-1252."),
  SYMBOLS("--symbols FILE", "Turn OpenFst's numeric labels into names with this symbol table.");

  @SuppressWarnings("ImmutableEnumChecker") // A flag's list of names cannot be changed.
  final Flag flag;

  ReaderOption(String synopsis, String description) {
    this(Use.SINGLE, synopsis, description);
  }

  ReaderOption(Use use, String synopsis, String description) {
    flag = Flag.of(use, synopsis, description);
  }

  /** Returns the reader that the command line asks for. */
  static LanguageReader reader(Flags flags) throws InputException {
    LanguageReader reader = LanguageReader.defaults();
    for (ReaderOption option : values()) {
      List<String> values = flags.values(option.flag);
      for (int at = 0; at < values.size(); at++) {
        try {
          reader =
              option == COLUMN && at > 0
                  ? withFurtherColumn(reader, values.get(at), flags)
                  : option.apply(reader, values.get(at), flags);
        } catch (IllegalArgumentException e) {
          throw flags.misuse(option.flag, String.valueOf(e.getMessage()));
        }
      }
    }
    return reader;
  }

  private LanguageReader apply(LanguageReader reader, String value, Flags flags)
      throws InputException {
    return switch (this) {
      case FORMAT -> reader.withFormat(Format.parse(value));
      case ALPHABET -> reader.withAlphabet(AlphabetSyntax.parse(value));
      case SYNTAX -> reader.withSyntax(flags.choice(flag, RegexSyntax.values(), RegexSyntax.JAVA));
      case COLUMN ->
          isNumber(value) ? reader.withColumn(Integer.parseInt(value)) : reader.withColumn(value);
      case DELIMITER -> reader.withDelimiter(delimiter(value));
      case PATH -> reader.withPath(value);
      case PATTERNS -> reader.withPatterns();
      case SEPARATOR -> reader.withSeparator(separator(value));
      case NORMALIZE -> normalising(reader, value);
      case EPSILON -> reader.withEpsilon(value);
      case ACCEPT -> reader.withAccept(value);
      case GUARDS -> reader.withGuards();
      case WITH_EMPTY -> reader.withEmptyWord();
      case ENCODING -> reader.withEncoding(charset(value));
      case SYMBOLS -> reader.withSymbolTable(Path.of(value));
    };
  }

  private static LanguageReader withFurtherColumn(
      LanguageReader reader, String value, Flags flags) {
    if (!flags.command().equals("clashes")) {
      throw new IllegalArgumentException(
          flags.command() + " takes one column; only clashes takes several");
    }
    return isNumber(value)
        ? reader.withFurtherColumn(Integer.parseInt(value))
        : reader.withFurtherColumn(value);
  }

  private static LanguageReader normalising(LanguageReader reader, String value) {
    for (Folding folding : Folding.values()) {
      if (folding.name().equalsIgnoreCase(value)) {
        return reader.withNormalization(folding);
      }
    }
    for (Normalizer.Form form : Normalizer.Form.values()) {
      if (form.name().equalsIgnoreCase(value)) {
        return reader.withNormalization(form);
      }
    }
    throw new IllegalArgumentException(
        "expected nfd, nfc, nfkd, nfkc, case or keys, found '" + value + "'");
  }

  /** Returns whether a column is given by its number, and not by its heading. */
  static boolean isNumber(String column) {
    return column.matches("-?\\d{1,9}");
  }

  /** Reads {@code \t} as a tab, which is hard to type. */
  static String separator(String value) {
    return value.replace("\\t", "\t");
  }

  private static char delimiter(String value) {
    String typed = separator(value);
    if (typed.length() != 1) {
      throw new IllegalArgumentException("expected one character, such as , or '\\t'");
    }
    return typed.charAt(0);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "unknown encoding '" + name + "'; some are windows-1252, koi8-r and shift_jis", e);
    }
  }
}
