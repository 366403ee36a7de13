package org.convexlang.io.internal.formats.lists.automata;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.convexlang.Automaton;
import org.convexlang.SymbolSet;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.EpsilonLookalikes;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.lists.automata.WrittenAutomaton.Label;
import org.convexlang.io.internal.formats.lists.automata.WrittenAutomaton.Mention;
import org.convexlang.io.internal.text.Interrupts;
import org.convexlang.io.internal.text.Text;

/** Holds a written automaton to its own declarations, and builds it. */
final class Resolution {
  /** An alternating automaton has the keys of a DFA, and formulas of Python for targets. */
  private static final Pattern FORMULA = Pattern.compile("\\b(and|or|not|True|False)\\b");

  private final WrittenAutomaton written;
  private final Names names;
  private final Text text;
  private final FormatSettings settings;
  private final Automaton.Builder builder = Automaton.builder();
  private final DeclaredStates states;
  private final BitSet epsilons = new BitSet();

  private Resolution(WrittenAutomaton written, Text text, FormatSettings settings) {
    this.written = written;
    this.names = written.names;
    this.text = text;
    this.settings = settings;
    states = new DeclaredStates(written.states, names, builder, text);
  }

  static ParsedLanguage of(WrittenAutomaton written, Text text, FormatSettings settings)
      throws InputException {
    return new Resolution(written, text, settings).build();
  }

  private ParsedLanguage build() throws InputException {
    for (int symbol = 0; symbol < written.labels.size(); symbol++) {
      declare(symbol);
    }
    for (Mention state : written.initial) {
      builder.initial(states.get(state.name(), state.line()));
    }
    for (Mention state : written.accepting) {
      builder.accepting(states.get(state.name(), state.line()));
    }
    if (written.library == Library.AUTOMATA_LIB) {
      addRows();
    } else {
      addTriples();
    }
    if (written.initial.isEmpty() || written.accepting.isEmpty()) {
      String lacking = written.initial.isEmpty() ? "initial" : "final";
      text.warn(written.line, "no " + lacking + " state, so the language is empty");
    }
    return ParsedLanguage.of(builder);
  }

  private void declare(int symbol) throws InputException {
    Label label = written.labels.get(symbol);
    if (label.text.isEmpty() || label.text.equals(settings.epsilon)) {
      epsilons.set(symbol);
      return;
    }
    if (!label.isDeclared()) {
      throw text.error(
          label.line,
          "the symbol "
              + Text.quote(label.text)
              + " is not declared in "
              + written.library.alphabetKey,
          "add it there, or if it is the empty word, name it with {Epsilon}");
    }
    text.refuseIf(
        label.text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE),
        label.line,
        "a string has half of a surrogate pair");
    builder.alphabet(SymbolSet.of(label.text));
    EpsilonLookalikes.warn(label.text, label.line, text, settings);
  }

  private void addRows() throws InputException {
    int[] sourceOfRow = new int[written.rows.size()];
    BitSet withRow = new BitSet();
    for (int row = 0; row < sourceOfRow.length; row++) {
      Mention key = written.rows.get(row);
      sourceOfRow[row] = states.ofKey(key.name(), key.line());
      if (withRow.get(sourceOfRow[row])) {
        throw text.error(
            key.line(), "the state " + names.shown(key.name()) + " comes twice in transitions");
      }
      withRow.set(sourceOfRow[row]);
    }
    boolean isDfa = hasRowsOfDfa();
    for (int move = 0; move < written.sources.size(); move++) {
      int source = sourceOfRow[written.sources.get(move)];
      if (isDfa) {
        add(source, move, targetInDfa(move));
      } else {
        for (int target : targetsInNfa(move)) {
          add(source, move, states.get(target, written.lines.get(move)));
        }
      }
    }
    if (isDfa && !written.allowsPartial) {
      warnOfMissingMoves();
    }
  }

  /**
   * Nothing names the class, and an array is either the targets of an NFA or one state of a DFA. So
   * the first target that can be only one of the two decides.
   */
  private boolean hasRowsOfDfa() throws InputException {
    if (written.keys.contains("allow_partial")) {
      return true;
    }
    for (int move = 0; move < written.targets.size(); move++) {
      int target = written.targets.get(move);
      if (names.itemsOf(target) == null || !isListOfStates(target)) {
        return names.itemsOf(target) == null || states.find(target) != DeclaredStates.NONE;
      }
      if (states.find(target) == DeclaredStates.NONE || labelOf(move).isEmpty()) {
        return false;
      }
    }
    if (written.targets.size() > 0) {
      throw text.error(
          written.lines.get(0),
          "each target may be one state of a DFA, or a list of the states of an NFA",
          "add allow_partial to a DFA, or rename the states that are arrays");
    }
    return false;
  }

  private boolean isListOfStates(int name) {
    List<Integer> items = names.itemsOf(name);
    return items != null
        && items.stream().allMatch(item -> states.find(item) != DeclaredStates.NONE);
  }

  private List<Integer> targetsInNfa(int move) throws InputException {
    int target = written.targets.get(move);
    List<Integer> items = names.itemsOf(target);
    if (items == null) {
      throw text.error(
          written.lines.get(move),
          "the targets before this one are lists, as in an NFA, but "
              + names.shown(target)
              + " is none",
          "put it in brackets");
    }
    return items;
  }

  private int targetInDfa(int move) throws InputException {
    int target = written.targets.get(move);
    int line = written.lines.get(move);
    if (states.find(target) == DeclaredStates.NONE && isListOfStates(target)) {
      throw notDeterministic(
          line, "one target for a move, and not the list " + names.shown(target));
    }
    if (labelOf(move).isEmpty()) {
      throw notDeterministic(line, "no move on ε");
    }
    return states.get(target, line);
  }

  private InputException notDeterministic(int line, String rule) {
    return text.error(
        line,
        "a DFA has " + rule,
        written.library == Library.AUTOMATA_LIB
            ? "an NFA has a list for every target, and no allow_partial"
            : "an NFA has a list of initial_states, and a transition for each target");
  }

  /** The library refuses such a DFA, so a move may have been forgotten. */
  private void warnOfMissingMoves() {
    long symbols =
        written.labels.stream()
            .filter(label -> label.isDeclared() && !label.text.isEmpty())
            .count();
    if (written.sources.size() < symbols * states.count()) {
      text.warn(
          written.line,
          "this DFA lacks some transitions, so a word that needs one is rejected",
          "if that is meant, set allow_partial to true");
    }
  }

  private void addTriples() throws InputException {
    boolean isDfa = written.keys.contains(Library.INITIAL_STATE);
    Map<Long, Integer> targetOfMove = new HashMap<>();
    for (int move = 0; move < written.sources.size(); move++) {
      int line = written.lines.get(move);
      int name = written.sources.get(move);
      int source = states.get(name, line);
      refuseFormula(written.targets.get(move), line);
      int target = isDfa ? targetInDfa(move) : states.get(written.targets.get(move), line);
      if (isDfa) {
        // The library would keep only the last target, so the file has two meanings.
        long place = (long) source * written.labels.size() + written.symbols.get(move);
        Integer other = targetOfMove.put(place, target);
        if (other != null && other != target) {
          throw notDeterministic(
              line,
              "one target for a move, but "
                  + names.shown(name)
                  + " has two on "
                  + Text.quote(labelOf(move)));
        }
      }
      add(source, move, target);
    }
  }

  private void refuseFormula(int target, int line) throws InputException {
    if (states.find(target) == DeclaredStates.NONE && FORMULA.matcher(names.plain(target)).find()) {
      throw text.error(
          line,
          "the target "
              + names.shown(target)
              + " is a formula, and an alternating automaton (AFW) is not read",
          "turn it into an NFA with PySimpleAutomata's afw_to_nfa_conversion");
    }
  }

  private void add(int source, int move, int target) {
    Interrupts.check();
    if (epsilons.get(written.symbols.get(move))) {
      builder.epsilon(source, target);
    } else {
      builder.transition(source, labelOf(move), target);
    }
  }

  private String labelOf(int move) {
    return written.labels.get(written.symbols.get(move)).text;
  }
}
