package org.convexlang.io.internal.formats.mata;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convexlang.Automaton;
import org.convexlang.SymbolSet;
import org.convexlang.internal.collect.IntList;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Escapes;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.guards.Formula;
import org.convexlang.io.internal.guards.GuardedLanguage;
import org.convexlang.io.internal.guards.GuardedMoves;
import org.convexlang.io.internal.guards.Variables;
import org.convexlang.io.internal.text.FieldLines;
import org.convexlang.io.internal.text.FieldLines.Field;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.SpanMap;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads one section of a Mata file. Keys may follow the moves, so the automaton is built last. */
final class MataReader {
  /** Mata's symbols are unsigned numbers of 32 bits, of which the largest is its ε. */
  static final String LARGEST_SYMBOL = "4294967295";

  private static final String EPSILON = "";
  private static final Set<String> TYPES =
      Set.of("@NFA", "@NFA-explicit", "@NFA-bits", "@DFA", "@DFA-explicit", "@DFA-bits");

  /** The values of a key, with its line. */
  private record Values(List<Field> fields, int line) {}

  private final Text text;
  private final FieldLines lines;
  private final boolean hasBits;
  private final int headerLine;
  private final Automaton.Builder builder = Automaton.builder();
  private final List<Values> initial = new ArrayList<>();
  private final List<Values> accepting = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();
  private final Set<String> epsilons = new HashSet<>(Set.of(EPSILON));

  // The labels, numbered in the order of their first lines.
  private final Map<String, Integer> numberOfLabel = new LinkedHashMap<>();
  private final IntList lineOfLabel = new IntList();

  /** Triples of the source, the label's number and the target. */
  private final IntList moves = new IntList();

  private final PlainMataLine plain;
  private final SpanMap knownStates;
  private final SpanMap knownLabels;
  private int stateCount;
  private int lineOfEpsilonKey;
  private boolean hasAutoAlphabet;

  MataReader(Text text, FormatSettings settings, FieldLines lines) throws InputException {
    this.text = text;
    this.lines = lines;
    this.headerLine = lines.number();
    this.hasBits = hasBits(lines.fields(), text, headerLine);
    this.plain = new PlainMataLine(lines.lines().bytes(), hasBits);
    this.knownStates = new SpanMap(lines.lines().bytes());
    this.knownLabels = new SpanMap(lines.lines().bytes());
    if (settings.epsilon != null) {
      epsilons.add(settings.epsilon);
    }
  }

  private static boolean hasBits(List<Field> header, Text text, int line) throws InputException {
    String type = header.get(0).text();
    if (TYPES.contains(type) && header.size() == 1) {
      return type.endsWith("-bits");
    }
    text.refuseIf(type.startsWith("@NFT"), line, "a transducer, not an acceptor");
    String found = type.startsWith("@AFA") ? "an alternating automaton" : Text.quote(type);
    throw text.error(
        line, "expected @NFA, @NFA-explicit or @NFA-bits alone on a line, found " + found);
  }

  private void add(List<Field> fields, int line) throws InputException {
    int last = fields.size() - 1;
    if (fields.get(0).startsWith("%")) {
      addKey(fields.get(0).text(), fields.subList(1, fields.size()), line);
    } else if (last < 2 || (last > 2 && !hasBits)) {
      throw text.error(line, "a transition is: source symbol target");
    } else {
      moves.add(state(fields.get(0).text()));
      moves.add(label(fields.get(1).is("()") ? EPSILON : join(fields.subList(1, last)), line));
      moves.add(state(fields.get(last).text()));
    }
  }

  /** Takes in plain lines, moves to the first that is not, and says if it is in this section. */
  private boolean takePlainLines() throws InputException {
    while (takePlainLine(lines.lines())) {
      // A method of its own is compiled sooner than the body of a loop.
    }
    return lines.nextInSection();
  }

  /** Does what {@link #add} would, if the next line is plain. */
  private boolean takePlainLine(Lines line) {
    int start = line.nextStart();
    int next = plain.scan(start);
    if (next == PlainMataLine.NONE) {
      return false;
    }
    line.skipTo(next);
    int label = knownLabels.get(plain.firstBlank + 1, plain.lastBlank);
    moves.add(state(start, plain.firstBlank));
    moves.add(label != SpanMap.ABSENT ? label : newLabel(plain.firstBlank + 1, plain.lastBlank));
    moves.add(state(plain.lastBlank + 1, plain.end));
    return true;
  }

  private int state(int start, int end) {
    int state = knownStates.get(start, end);
    return state != SpanMap.ABSENT ? state : knownStates.put(start, end, state(ascii(start, end)));
  }

  private int newLabel(int start, int end) {
    String label = ascii(start, end).replace('\t', ' ');
    boolean isEpsilon = label.equals("()") || label.startsWith("() ");
    return knownLabels.put(start, end, label(isEpsilon ? EPSILON : label, lines.lines().number()));
  }

  private String ascii(int start, int end) {
    return new String(lines.lines().bytes(), start, end - start, ISO_8859_1);
  }

  private int label(String label, int line) {
    Integer known = numberOfLabel.putIfAbsent(label, lineOfLabel.size());
    if (known != null) {
      return known;
    }
    lineOfLabel.add(line);
    return lineOfLabel.size() - 1;
  }

  private void addKey(String key, List<Field> values, int line) throws InputException {
    switch (key) {
      case "%Initial" -> initial.add(new Values(values, line));
      case "%Final" -> accepting.add(new Values(values, line));
      case "%States", "%States-enum" -> addStates(texts(values));
      case "%Alphabet", "%Alphabet-enum" -> declared.addAll(texts(values));
      case "%Alphabet-auto" -> hasAutoAlphabet = true;
      case "%States-auto", "%Name" -> {}
      case "%Epsilon" -> {
        lineOfEpsilonKey = line;
        epsilons.addAll(texts(values));
        epsilons.add(join(values));
      }
      default -> {
        if (key.startsWith("%Tracks") || key.startsWith("%Levels")) {
          throw text.error(line, "a transducer, not an acceptor");
        }
        if (!key.matches("%(Alphabet|States)-(mark\\w+|numbers|chars|utf|bits)")) {
          text.warnOnce(key, line, "the key " + Text.quote(key) + " is unknown, and ignored");
        }
      }
    }
  }

  private static String join(List<Field> fields) {
    return String.join(" ", texts(fields));
  }

  private static List<String> texts(List<Field> fields) {
    List<String> texts = new ArrayList<>(fields.size());
    for (Field field : fields) {
      texts.add(field.text());
    }
    return texts;
  }

  private BitSet addStates(List<String> names) {
    BitSet states = new BitSet();
    for (String name : names) {
      states.set(state(name));
    }
    return states;
  }

  private int state(String name) {
    int state = builder.state(name);
    stateCount = Math.max(stateCount, state + 1);
    return state;
  }

  ParsedLanguage read() throws InputException {
    while (takePlainLines()) {
      add(lines.fields(), lines.number());
    }
    BitSet starts = states(initial);
    // Mata prints an automaton that has no state with that one key.
    boolean isBare = hasAutoAlphabet && moves.isEmpty();
    text.refuseIf(
        initial.isEmpty() && !isBare, headerLine, "no initial state: name one after %Initial");
    if (starts.isEmpty()) {
      text.warn(headerLine, "no initial state, so the language is empty");
    } else if (accepting.isEmpty()) {
      text.warn(headerLine, "no %Final, so the language is empty");
    }
    BitSet ends = states(accepting);
    for (int state = ends.nextSetBit(0); state >= 0; state = ends.nextSetBit(state + 1)) {
      builder.accepting(state);
    }
    for (int state = starts.nextSetBit(0); state >= 0; state = starts.nextSetBit(state + 1)) {
      builder.initial(state);
    }
    settleEpsilons();
    if (hasBits) {
      return GuardedLanguage.read(builder.build(), this::guardedMoves, text, headerLine);
    }
    @Nullable SymbolSet[] meanings = meanings();
    for (int at = 0; at < moves.size(); at += 3) {
      addMove(at, meanings);
    }
    return ParsedLanguage.of(builder);
  }

  private void addMove(int at, @Nullable SymbolSet[] meanings) {
    SymbolSet symbols = meanings[moves.get(at + 1)];
    if (symbols == null) {
      builder.epsilon(moves.get(at), moves.get(at + 2));
    } else {
      builder.transition(moves.get(at), symbols, moves.get(at + 2));
    }
  }

  /** Takes the spellings of ε out of the labels and the declared symbols. */
  private void settleEpsilons() {
    if (lineOfEpsilonKey > 0) {
      text.warnOnce(
          "%Epsilon",
          lineOfEpsilonKey,
          "%Epsilon is heeded, though Mata itself would read that label as a symbol");
    } else if (!hasBits) {
      settleLargestSymbol();
    }
    numberOfLabel.keySet().removeAll(epsilons);
    declared.removeAll(epsilons);
  }

  /** Declares the alphabet, and returns the symbols of each label, or null for ε. */
  private @Nullable SymbolSet[] meanings() {
    builder.alphabet(declaredSymbols());
    @Nullable SymbolSet[] meanings = new SymbolSet[lineOfLabel.size()];
    for (Map.Entry<String, Integer> label : numberOfLabel.entrySet()) {
      meanings[label.getValue()] = Escapes.read(label.getKey());
    }
    return meanings;
  }

  /** Takes it for ε where Mata may have printed the file: undeclared, and among numbers only. */
  private void settleLargestSymbol() {
    Integer number = numberOfLabel.get(LARGEST_SYMBOL);
    if (number == null || declared.contains(LARGEST_SYMBOL) || epsilons.contains(LARGEST_SYMBOL)) {
      return;
    }
    if (numberOfLabel.keySet().stream().allMatch(label -> label.matches("\\d*"))) {
      epsilons.add(LARGEST_SYMBOL);
      text.warn(
          lineOfLabel.get(number),
          "the label " + LARGEST_SYMBOL + " is read as ε, as Mata prints it",
          "if it is a symbol, declare it in a line %Alphabet " + LARGEST_SYMBOL);
    } else {
      text.warn(
          lineOfLabel.get(number),
          "the label " + LARGEST_SYMBOL + " is read as a symbol, since others are no numbers",
          "if it is Mata's ε, use {Epsilon " + LARGEST_SYMBOL + "}");
    }
  }

  private SymbolSet declaredSymbols() {
    List<SymbolSet> symbols = new ArrayList<>();
    for (String label : declared) {
      symbols.add(Escapes.read(label));
    }
    return SymbolSet.union(symbols);
  }

  private GuardedMoves guardedMoves() throws InputException {
    Set<String> variables = new HashSet<>(declared);
    Map<Integer, Formula> formulas = new LinkedHashMap<>();
    for (Map.Entry<String, Integer> label : numberOfLabel.entrySet()) {
      Formula formula = new Formula(label.getKey(), text, lineOfLabel.get(label.getValue()));
      formulas.put(label.getValue(), formula);
      variables.addAll(formula.variables());
    }
    GuardedMoves guarded = GuardedMoves.over(Variables.ofMata(variables), text, headerLine);
    @Nullable Integer[] guards = new Integer[lineOfLabel.size()];
    for (Map.Entry<Integer, Formula> label : formulas.entrySet()) {
      guards[label.getKey()] = label.getValue().evaluate(guarded.diagrams);
    }
    for (int at = 0; at < moves.size(); at += 3) {
      Integer guard = guards[moves.get(at + 1)];
      if (guard == null) {
        guarded.addEpsilon(moves.get(at), moves.get(at + 2));
      } else {
        guarded.add(moves.get(at), guard, moves.get(at + 2));
      }
    }
    return guarded;
  }

  /** Reads lists of states, or formulas such as {@code !q0 & !q1}, which one state must satisfy. */
  private BitSet states(List<Values> keys) throws InputException {
    BitSet states = new BitSet();
    for (Values values : keys) {
      if (hasOperator(values.fields())) {
        Formula formula = new Formula(join(values.fields()), text, values.line());
        addStates(formula.variables());
        states.or(formula.evaluate(new StateSets()));
      } else {
        states.or(addStates(texts(values.fields())));
      }
    }
    return states;
  }

  private static boolean hasOperator(List<Field> fields) {
    for (Field field : fields) {
      String name = field.quoted() ? "" : field.text();
      for (int at = 0; at < name.length(); at++) {
        if ("&|!\\".indexOf(name.charAt(at)) >= 0) {
          return true;
        }
      }
      if (name.startsWith("(") && name.matches("\\(\\w+\\)")) {
        return true;
      }
    }
    return false;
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

    @Override
    public BitSet or(BitSet left, BitSet right) {
      left.or(right);
      return left;
    }
  }
}
