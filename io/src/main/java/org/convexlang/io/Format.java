package org.convexlang.io;

import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.lexers.LexerFormat;
import org.convexlang.io.internal.registry.Registry;

/** A way to write a language in a file. Later releases may add formats. */
public enum Format {
  /** One pattern a line; the language is their union. */
  REGEX,
  /** One word a line. */
  WORDS,
  /** An acceptor in the AT&amp;T text format of OpenFst, foma and HFST. */
  ATT,
  /** An NFA in the format of the Mata library, or in VTF. */
  MATA,
  /** The XML of JFLAP. */
  JFLAP,
  /** An automaton of the Walnut prover. */
  WALNUT,
  /** A DFA or an NFA in the text format of FAdo. */
  FADO,
  /** An automaton drawn for Graphviz. */
  DOT,
  /** An automaton as a GraphML graph. */
  GRAPHML,
  /** A context-free grammar, in BNF or as written in class. */
  GRAMMAR,
  /** A word automaton in the format of Timbuk and VATA. */
  TIMBUK,
  /** An automaton in the BA format, read as an NFA. */
  BA,
  /** A finite-state machine of Grail. */
  GRAIL,
  /** The strings of a JSON array, or the keys of an object. */
  JSON,
  /** The sequences of a FASTA file. */
  FASTA,
  /** The lexer of an ANTLR 4 grammar. Reading it needs {@code org.antlr:antlr4}. */
  ANTLR,
  /** A scanner for flex or lex. */
  FLEX,
  /** An automaton that MONA exports, as with {@code mona -xw}. Its drawings are {@link #DOT}. */
  MONA;

  /**
   * Returns the format with this name, in either case.
   *
   * @throws IllegalArgumentException if there is none; the message lists the names
   */
  public static Format parse(String name) {
    StringJoiner names = new StringJoiner(", ");
    for (Format format : values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
      names.add(format.toString());
    }
    throw new IllegalArgumentException("unknown format '" + name + "'; the formats are " + names);
  }

  /**
   * Returns the format that a file name's extension stands for, such as JFLAP for {@code a.jff} and
   * {@code a.jff.gz}.
   */
  public static Optional<Format> ofFileName(String name) {
    FileFormat format = Registry.ofFileName(name);
    return format == null ? Optional.empty() : Optional.of(parse(format.name));
  }

  /** Returns whether this is the file of a lexer generator, whose entries are ordered rules. */
  public boolean isLexer() {
    return definition() instanceof LexerFormat;
  }

  FileFormat definition() {
    return Registry.named(toString());
  }

  /** Returns the name in lower case, such as {@code att}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
