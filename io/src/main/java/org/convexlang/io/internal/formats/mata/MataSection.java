package org.convexlang.io.internal.formats.mata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.convexlang.Automaton;
import org.convexlang.SymbolSet;
import org.convexlang.internal.collect.IntList;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Content;
import org.convexlang.io.internal.formats.Escapes;
import org.convexlang.io.internal.formats.Settings;
import org.convexlang.io.internal.text.Fields.Field;
import org.convexlang.io.internal.text.Text;

/** One automaton of a Mata file. Keys may come after the moves, so it is built at the end. */
final class MataSection {
  private static final String EPSILON = "";

  /** The values of a key, with its line. */
  private record Values(List<Field> fields, int line) {}

  private final Text text;
  private final boolean hasBits;
  private final int headerLine;
  private final Automaton.Builder builder = Automaton.builder();
  private final List<Values> initial = new ArrayList<>();
  private final List<Values> accepting = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();
  private final Set<String> epsilons = new HashSet<>(Set.of(EPSILON));

  /** The first line of each label, in order. */
  private final Map<String, Integer> lineOfLabel = new LinkedHashMap<>();

  private final List<String> labelOfMove = new ArrayList<>();
  private final IntList endsOfMove = new IntList();
  private int stateCount;

  MataSection(Text text, Settings settings, boolean hasBits, int headerLine) {
    this.text = text;
    this.hasBits = hasBits;
    this.headerLine = headerLine;
    if (settings.epsilon != null) {
      epsilons.add(settings.epsilon);
    }
  }

  void add(List<Field> fields, int line) throws InputException {
    int last = fields.size() - 1;
    if (fields.get(0).startsWith("%")) {
      addKey(fields.get(0).text(), fields.subList(1, fields.size()), line);
    } else if (last < 2 || (last > 2 && !hasBits)) {
      throw text.error(line, "a transition is: source symbol target");
    } else {
      String label = fields.get(1).is("()") ? EPSILON : join(fields.subList(1, last));
      lineOfLabel.putIfAbsent(label, line);
      labelOfMove.add(label);
      endsOfMove.add(state(fields.get(0).text()));
      endsOfMove.add(state(fields.get(last).text()));
    }
  }

  private void addKey(String key, List<Field> values, int line) throws InputException {
    switch (key) {
      case "%Initial" -> initial.add(new Values(values, line));
      case "%Final" -> accepting.add(new Values(values, line));
      case "%States", "%States-enum" -> values.forEach(value -> state(value.text()));
      case "%Alphabet", "%Alphabet-enum" -> values.forEach(value -> declared.add(value.text()));
      case "%Epsilon" -> {
        values.forEach(value -> epsilons.add(value.text()));
        epsilons.add(join(values));
      }
      default -> {
        if (key.startsWith("%Tracks") || key.startsWith("%Levels")) {
          throw text.error(line, "a transducer, not an acceptor");
        }
        if (!key.matches("%Name|%(Alphabet|States)-(auto|mark\\w+|numbers|chars|utf|bits)")) {
          text.warnOnce(key, line, "the key " + Text.quote(key) + " is unknown, and ignored");
        }
      }
    }
  }

  private static String join(List<Field> fields) {
    return fields.size() == 1
        ? fields.get(0).text()
        : fields.stream().map(Field::text).collect(Collectors.joining(" "));
  }

  private int state(String name) {
    int state = builder.state(name);
    stateCount = Math.max(stateCount, state + 1);
    return state;
  }

  Content finish() throws InputException {
    BitSet starts = states(initial);
    if (starts.isEmpty()) {
      throw text.error(headerLine, "no initial state: name one after %Initial");
    }
    if (accepting.isEmpty()) {
      text.warn(headerLine, "no %Final, so the language is empty");
    }
    states(accepting).stream().forEach(builder::accepting);
    starts.stream().forEach(builder::initial);
    lineOfLabel.keySet().removeAll(epsilons);
    declared.removeAll(epsilons);
    Map<String, SymbolSet> meanings = hasBits ? readFormulas() : readSymbols();
    for (int move = 0; move < labelOfMove.size(); move++) {
      SymbolSet symbols = meanings.get(labelOfMove.get(move));
      if (symbols == null) {
        builder.epsilon(endsOfMove.get(2 * move), endsOfMove.get(2 * move + 1));
      } else {
        builder.transition(endsOfMove.get(2 * move), symbols, endsOfMove.get(2 * move + 1));
      }
    }
    return Content.of(builder);
  }

  private Map<String, SymbolSet> readSymbols() {
    Map<String, SymbolSet> meanings = new HashMap<>();
    lineOfLabel.keySet().forEach(label -> meanings.put(label, Escapes.read(label)));
    builder.alphabet(SymbolSet.union(declared.stream().map(Escapes::read).toList()));
    return meanings;
  }

  private Map<String, SymbolSet> readFormulas() throws InputException {
    BitAlphabet bits = new BitAlphabet(text, headerLine, declared, lineOfLabel);
    builder.alphabet(bits.symbols());
    return bits.meanings();
  }

  /** Reads lists of states, or formulas such as {@code !q0 & !q1}, which one state must satisfy. */
  private BitSet states(List<Values> lines) throws InputException {
    BitSet states = new BitSet();
    for (Values values : lines) {
      if (values.fields().stream().anyMatch(MataSection::isOperator)) {
        String formula = join(values.fields());
        Formula.variables(formula).forEach(this::state);
        states.or(Formula.evaluate(formula, new StateSets(), text, values.line()));
      } else {
        values.fields().forEach(field -> states.set(state(field.text())));
      }
    }
    return states;
  }

  private static boolean isOperator(Field field) {
    return !field.quoted()
        && (field.text().chars().anyMatch(c -> "&|!\\".indexOf(c) >= 0)
            || field.text().matches("\\(\\w+\\)"));
  }

  private final class StateSets implements Formula.Algebra<BitSet> {
    @Override
    public BitSet variable(String name) {
      BitSet one = new BitSet();
      one.set(state(name));
      return one;
    }

    @Override
    public BitSet falsehood() {
      return new BitSet();
    }

    @Override
    public BitSet not(BitSet states) {
      states.flip(0, stateCount);
      return states;
    }

    @Override
    public BitSet and(BitSet left, BitSet right) {
      left.and(right);
      return left;
    }
  }
}
