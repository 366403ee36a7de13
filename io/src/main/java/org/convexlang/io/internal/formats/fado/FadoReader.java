package org.convexlang.io.internal.formats.fado;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.Automaton;
import org.convexlang.SymbolSet;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.ChannelDraft;
import org.convexlang.io.internal.formats.Escapes;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.text.FieldLines;
import org.convexlang.io.internal.text.FieldLines.Field;
import org.convexlang.io.internal.text.Text;

/**
 * Reads one of FAdo's automata. It opens with {@code @DFA} or {@code @NFA}, the final states, then
 * {@code *} and the initial states, and {@code $} and the alphabet.
 */
final class FadoReader {
  private final Text text;
  private final FormatSettings settings;
  private final FieldLines lines;
  private final int headerLine;
  private final Automaton.Builder builder = Automaton.builder();
  private final Map<String, SymbolSet> labels = new HashMap<>();
  private boolean hasStar;
  private boolean hasInitial;

  /** The line of an initial state that stood alone, until a transition shows FAdo to agree. */
  private int lineOfLoneStart;

  private int start;
  private boolean hasTransition;

  FadoReader(Text text, FormatSettings settings, FieldLines lines) {
    this.text = text;
    this.settings = settings;
    this.lines = lines;
    this.headerLine = lines.number();
  }

  ParsedLanguage read() throws InputException {
    readHeader(lines.fields());
    while (lines.nextInSection()) {
      readBody(lines.fields(), lines.number());
    }
    if (!hasInitial) {
      text.refuseIf(
          !hasStar, headerLine, "no initial state: the automaton has no * and no line below");
      text.warn(headerLine, "no initial state follows the *, so the language is empty");
    }
    if (lineOfLoneStart > 0) {
      text.warn(
          lineOfLoneStart,
          "this lone state is taken as initial, but FAdo starts at the first transition's source;"
              + " to be sure, name the start after @NFA, the final states and *");
    }
    return ParsedLanguage.of(builder);
  }

  private void readHeader(List<Field> fields) throws InputException {
    Field type = fields.get(0);
    if (type.is("@Transducer")) {
      throw text.error(headerLine, "a transducer, not an acceptor", ChannelDraft.HINT);
    }
    if (!type.is("@DFA") && !type.is("@NFA")) {
      throw text.error(headerLine, "expected @DFA or @NFA, found " + Text.quote(type.text()));
    }
    String part = "";
    for (Field field : fields.subList(1, fields.size())) {
      if (field.is("*") || field.is("$")) {
        part = field.text();
        hasStar |= field.is("*");
      } else if (part.equals("$")) {
        builder.alphabet(symbols(field, headerLine));
      } else if (part.equals("*")) {
        builder.initial(field.text());
        hasInitial = true;
      } else {
        builder.accepting(field.text());
      }
    }
  }

  private void readBody(List<Field> fields, int line) throws InputException {
    if (fields.size() != 1 && fields.size() != 3) {
      throw text.error(line, "a line is a lone state, or: source symbol target");
    }
    int source = builder.state(fields.get(0).text());
    if (!hasInitial && !hasStar) {
      builder.initial(source);
      hasInitial = true;
      start = source;
      lineOfLoneStart = line;
    }
    if (fields.size() == 3) {
      if (!hasTransition && source == start) {
        lineOfLoneStart = 0;
      }
      hasTransition = true;
      SymbolSet symbols = symbols(fields.get(1), line);
      int target = builder.state(fields.get(2).text());
      if (symbols.isEmpty()) {
        builder.epsilon(source, target);
      } else {
        builder.transition(source, symbols, target);
      }
    }
  }

  private SymbolSet symbols(Field label, int line) throws InputException {
    return symbols(label, line, text, settings, labels);
  }

  /**
   * Returns what a label stands for, which is the empty set for ε.
   *
   * @param known the labels that have been read, to which this one is added
   */
  static SymbolSet symbols(
      Field label, int line, Text text, FormatSettings settings, Map<String, SymbolSet> known)
      throws InputException {
    if (label.is("@epsilon") || label.text().isEmpty() || label.text().equals(settings.epsilon)) {
      return SymbolSet.empty();
    }
    if (label.startsWith("@") && label.text().length() > 1 && !label.startsWith("@_")) {
      throw text.error(line, "expected a symbol or @epsilon, found " + Text.quote(label.text()));
    }
    return known.computeIfAbsent(label.text(), Escapes::read);
  }
}
