package org.convexlang.io.internal.formats.fado;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convexlang.Channel;
import org.convexlang.SymbolSet;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.ChannelDraft;
import org.convexlang.io.internal.formats.EpsilonLookalikes;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.text.FieldLines;
import org.convexlang.io.internal.text.FieldLines.Field;
import org.convexlang.io.internal.text.Text;

/**
 * Reads one of FAdo's transducers. It opens with {@code @Transducer} and the final states, then
 * {@code *} and the initial states, and {@code $} before each of the two alphabets. A transition is
 * {@code source input output target}, and with no {@code *} the first one's source is initial.
 *
 * <p>As in FAdo's general transducers, a label of several characters is a word of so many symbols.
 * It is one token only if an alphabet declares it.
 */
public final class FadoChannel {
  private final Text text;
  private final FormatSettings settings;
  private final ChannelDraft draft = new ChannelDraft();
  private final Map<String, Integer> stateOfName = new HashMap<>();
  private final Set<String> declared = new HashSet<>();
  private final Map<String, SymbolSet> labels = new HashMap<>();
  private int stateCount;
  private boolean hasInitial;

  private FadoChannel(Text text, FormatSettings settings) {
    this.text = text;
    this.settings = settings;
  }

  public static Channel read(Text text, FormatSettings settings) throws InputException {
    return new FadoChannel(text, settings).read();
  }

  private Channel read() throws InputException {
    FieldLines lines = new FieldLines(text, /* joinsLines= */ false, "@Transducer");
    int headerLine = lines.number();
    readHeader(lines.fields(), headerLine);
    while (lines.nextInSection()) {
      List<Field> fields = lines.fields();
      if (fields.size() == 4) {
        readTransition(fields, lines.number());
      } else if (fields.size() != 1) {
        throw text.error(lines.number(), "a line is a lone state, or: source input output target");
      }
    }
    text.refuseIf(
        !lines.atEnd(), lines.number(), "a second automaton begins; a channel is one transducer");
    text.refuseIf(!hasInitial, headerLine, "no initial state: there is no * and no transition");
    return draft.finish(text, headerLine);
  }

  private void readHeader(List<Field> fields, int line) throws InputException {
    Field type = fields.get(0);
    text.refuseIf(type.is("@DFA") || type.is("@NFA"), line, "an acceptor, not a transducer");
    if (!type.is("@Transducer")) {
      throw text.error(line, "expected @Transducer, found " + Text.quote(type.text()));
    }
    String part = "";
    boolean hasStar = false;
    for (Field field : fields.subList(1, fields.size())) {
      if (field.is("*") || field.is("$")) {
        part = field.text();
        hasStar |= field.is("*");
      } else if (part.equals("$")) {
        declared.add(field.text());
      } else if (part.equals("*")) {
        draft.initial(state(field));
        hasInitial = true;
      } else {
        draft.accepting(state(field));
      }
    }
    text.refuseIf(hasStar && !hasInitial, line, "no initial state follows the *");
  }

  private int state(Field name) {
    return stateOfName.computeIfAbsent(name.text(), key -> stateCount++);
  }

  private void readTransition(List<Field> fields, int line) throws InputException {
    int source = state(fields.get(0));
    if (!hasInitial) {
      draft.initial(source);
      hasInitial = true;
    }
    List<SymbolSet> read = word(fields.get(1), line);
    List<SymbolSet> written = word(fields.get(2), line);
    int length = Math.max(read.size(), written.size());
    for (int at = 0; at < length; at++) {
      int target = at == length - 1 ? state(fields.get(3)) : stateCount++;
      draft.arc(source, symbolAt(read, at), symbolAt(written, at), target);
      source = target;
    }
  }

  private static SymbolSet symbolAt(List<SymbolSet> word, int place) {
    return place < word.size() ? word.get(place) : SymbolSet.empty();
  }

  /** Returns the symbols of a label in order. For ε that is one empty set. */
  private List<SymbolSet> word(Field label, int line) throws InputException {
    SymbolSet whole = FadoReader.symbols(label, line, text, settings, labels);
    if (whole.isEmpty() || declared.contains(label.text())) {
      return List.of(whole);
    }
    EpsilonLookalikes.warn(label.text(), line, text, settings);
    return whole.tokens().isEmpty()
        ? List.of(whole)
        : whole.tokens().get(0).codePoints().mapToObj(one -> SymbolSet.range(one, one)).toList();
  }
}
