package org.convexlang.io.internal.formats.fado;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.Automaton;
import org.convexlang.SymbolSet;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Content;
import org.convexlang.io.internal.formats.Labels;
import org.convexlang.io.internal.formats.Settings;
import org.convexlang.io.internal.text.Fields;
import org.convexlang.io.internal.text.Fields.Field;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/**
 * Reads FAdo's automata. Each opens with {@code @DFA} or {@code @NFA}, the final states, then
 * {@code *} and the initial states, and {@code $} and the alphabet.
 */
public final class FadoReader {
  private final Text text;
  private final Settings settings;
  private final int headerLine;
  private final Automaton.Builder builder = Automaton.builder();
  private final Labels labels = new Labels();
  private boolean hasInitial;

  private FadoReader(Text text, Settings settings, int headerLine) {
    this.text = text;
    this.settings = settings;
    this.headerLine = headerLine;
  }

  public static List<Content> read(Text text, Settings settings) throws InputException {
    List<Content> automata = new ArrayList<>();
    FadoReader current = null;
    for (Lines lines = text.lines(); lines.next(); ) {
      List<Field> fields = Fields.split(lines.trimmed(), text, lines.number());
      if (fields.isEmpty()) {
        continue;
      }
      if (current != null && !fields.get(0).startsWith("@")) {
        current.readBody(fields, lines.number());
        continue;
      }
      if (current != null) {
        automata.add(current.finish());
      }
      current = new FadoReader(text, settings, lines.number());
      current.readHeader(fields);
    }
    if (current == null) {
      throw text.error(1, "no automaton: expected @DFA or @NFA");
    }
    automata.add(current.finish());
    return automata;
  }

  private void readHeader(List<Field> fields) throws InputException {
    Field type = fields.get(0);
    if (type.is("@Transducer")) {
      throw text.error(headerLine, "a transducer, not an acceptor");
    }
    if (!type.is("@DFA") && !type.is("@NFA")) {
      throw text.error(headerLine, "expected @DFA or @NFA, found " + Text.quote(type.text()));
    }
    String part = "";
    for (Field field : fields.subList(1, fields.size())) {
      if (field.is("*") || field.is("$")) {
        part = field.text();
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
    if (!hasInitial) {
      builder.initial(source);
      hasInitial = true;
    }
    if (fields.size() == 3) {
      SymbolSet symbols = symbols(fields.get(1), line);
      int target = builder.state(fields.get(2).text());
      if (symbols.isEmpty()) {
        builder.epsilon(source, target);
      } else {
        builder.transition(source, symbols, target);
      }
    }
  }

  /** Returns the empty set for ε. */
  private SymbolSet symbols(Field label, int line) throws InputException {
    if (label.is("@epsilon") || label.text().isEmpty() || label.text().equals(settings.epsilon)) {
      return SymbolSet.empty();
    }
    if (label.startsWith("@") && label.text().length() > 1 && !label.startsWith("@_")) {
      throw text.error(line, "expected a symbol or @epsilon, found " + Text.quote(label.text()));
    }
    return labels.read(label.text());
  }

  private Content finish() throws InputException {
    if (!hasInitial) {
      throw text.error(headerLine, "no initial state: the automaton has no * and no line below");
    }
    return Content.of(builder);
  }
}
