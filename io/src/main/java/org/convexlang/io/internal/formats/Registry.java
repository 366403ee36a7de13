package org.convexlang.io.internal.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.convexlang.Automaton;
import org.convexlang.io.Format;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.draw.AutomatonPicture;
import org.convexlang.io.internal.formats.att.AttReader;
import org.convexlang.io.internal.formats.att.AttWriter;
import org.convexlang.io.internal.formats.fado.FadoReader;
import org.convexlang.io.internal.formats.fado.FadoWriter;
import org.convexlang.io.internal.formats.grammar.GrammarReader;
import org.convexlang.io.internal.formats.graph.DotReader;
import org.convexlang.io.internal.formats.graph.DotWriter;
import org.convexlang.io.internal.formats.graph.GraphMlReader;
import org.convexlang.io.internal.formats.graph.GraphMlWriter;
import org.convexlang.io.internal.formats.jflap.JflapReader;
import org.convexlang.io.internal.formats.jflap.JflapWriter;
import org.convexlang.io.internal.formats.lists.RegexReader;
import org.convexlang.io.internal.formats.lists.WordsReader;
import org.convexlang.io.internal.formats.mata.MataReader;
import org.convexlang.io.internal.formats.mata.MataWriter;
import org.convexlang.io.internal.formats.walnut.WalnutReader;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Ties each format to its reader, writer and extensions. A switch loads only the one in use. */
public final class Registry {
  private Registry() {}

  /** Reads the one or more languages of the text, and leaves any warnings with it. */
  public static List<Content> read(Format format, Text text, Settings settings)
      throws InputException {
    return switch (format) {
      case REGEX -> List.of(RegexReader.read(text, settings));
      case WORDS -> List.of(WordsReader.read(text, settings));
      case ATT -> AttReader.read(text, settings);
      case MATA -> MataReader.read(text, settings);
      case JFLAP -> List.of(JflapReader.read(text, settings));
      case WALNUT -> List.of(WalnutReader.read(text));
      case FADO -> FadoReader.read(text, settings);
      case DOT -> DotReader.read(text, settings);
      case GRAPHML -> GraphMlReader.read(text, settings);
      case GRAMMAR -> List.of(GrammarReader.read(text, settings));
    };
  }

  /** Writes an automaton in a format for automata. */
  public static void write(Format format, Automaton automaton, Writer out) throws IOException {
    switch (format) {
      case ATT -> AttWriter.write(new Outgoing(automaton), out);
      case MATA -> MataWriter.write(new Outgoing(automaton), out);
      case JFLAP -> JflapWriter.write(new Outgoing(automaton), out);
      case FADO -> FadoWriter.write(new Outgoing(automaton), out);
      case DOT -> out.write(DotWriter.text(AutomatonPicture.whole(automaton)));
      case GRAPHML -> out.write(GraphMlWriter.text(AutomatonPicture.whole(automaton)));
      default -> throw new IllegalArgumentException("no automaton is written as " + format);
    }
  }

  /** Returns the format that a file name's extension stands for, if any. */
  public static @Nullable Format ofFileName(String name) {
    int dot = name.lastIndexOf('.');
    return switch (dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
      case "regex", "regexp", "re" -> Format.REGEX;
      case "words" -> Format.WORDS;
      case "att" -> Format.ATT;
      case "mata", "vtf" -> Format.MATA;
      case "jff", "jflap" -> Format.JFLAP;
      case "walnut" -> Format.WALNUT;
      case "fado" -> Format.FADO;
      case "dot", "gv" -> Format.DOT;
      case "graphml" -> Format.GRAPHML;
      case "grammar", "cfg", "bnf" -> Format.GRAMMAR;
      default -> null;
    };
  }
}
