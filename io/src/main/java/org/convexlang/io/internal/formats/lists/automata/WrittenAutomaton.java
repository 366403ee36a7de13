package org.convexlang.io.internal.formats.lists.automata;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convexlang.internal.collect.IntList;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Interrupts;
import org.convexlang.io.internal.text.JsonText;
import org.convexlang.io.internal.text.Text;

/**
 * An automaton as its object has it, read in one pass into lists of numbers. The keys come in any
 * order, so nothing is checked against the declarations here.
 */
final class WrittenAutomaton {
  /** Keys that people add, and that cannot change the language. Any other key might. */
  private static final Set<String> NOTES =
      Set.of("name", "title", "id", "description", "comment", "_comment", "version", "$schema");

  /** A value or a key that stands for a state, by its number in {@link #names}. */
  record Mention(int name, int line) {}

  /** A symbol as it is written, and the line on which it is first met. */
  static final class Label {
    final String text;
    final int line;

    /** The kind of token that declares it, or {@code NOT_AVAILABLE} if none does. */
    JsonToken declaration = JsonToken.NOT_AVAILABLE;

    Label(String text, int line) {
      this.text = text;
      this.line = line;
    }

    boolean isDeclared() {
      return declaration != JsonToken.NOT_AVAILABLE;
    }
  }

  final Library library;
  final int line;
  final Names names;
  final IntList states = new IntList();
  final List<Label> labels = new ArrayList<>();
  final List<Mention> initial = new ArrayList<>();
  final List<Mention> accepting = new ArrayList<>();

  /** The keys of automata-lib's transitions, each of which opens the row of one state. */
  final List<Mention> rows = new ArrayList<>();

  /**
   * Move i has entry i of each of these lists. Its source is an index into {@link #rows} for
   * automata-lib, and otherwise a name. Its symbol is an index into {@link #labels}.
   */
  final IntList sources = new IntList();

  final IntList symbols = new IntList();
  final IntList targets = new IntList();
  final IntList lines = new IntList();

  final Set<String> keys = new HashSet<>();
  boolean allowsPartial;

  private final JsonParser parser;
  private final Text text;
  private final Map<String, Integer> indexOfLabel = new HashMap<>();

  /** Passes over the object at whose start the parser stands. */
  WrittenAutomaton(Library library, JsonParser parser, Text text) throws IOException {
    this.library = library;
    this.parser = parser;
    this.text = text;
    line = line();
    names = new Names(text);
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = newKey(keys);
      parser.nextToken();
      member(key);
    }
  }

  private void member(String key) throws IOException {
    boolean hasRows = library == Library.AUTOMATA_LIB;
    if (key.equals(Library.STATES)) {
      for (Mention state : mentions(key)) {
        states.add(state.name());
      }
    } else if (key.equals(library.alphabetKey)) {
      alphabet();
    } else if (key.equals(library.acceptingKey)) {
      accepting.addAll(mentions(key));
    } else if (key.equals(Library.INITIAL_STATE)
        || (!hasRows && key.equals(Library.INITIAL_STATES))) {
      text.refuseIf(
          keys.contains(Library.INITIAL_STATE) && keys.contains(Library.INITIAL_STATES),
          line(),
          "a DFA has initial_state and an NFA has initial_states, but this has both");
      initial.addAll(key.equals(Library.INITIAL_STATE) ? List.of(mention()) : mentions(key));
    } else if (key.equals(Library.TRANSITIONS) && hasRows) {
      rows();
    } else if (key.equals(Library.TRANSITIONS)) {
      triples();
    } else if (key.equals("allow_partial") && hasRows) {
      text.refuseIf(!parser.currentToken().isBoolean(), line(), "allow_partial is true or false");
      allowsPartial = parser.getBooleanValue();
    } else {
      note(key);
    }
  }

  private void note(String key) throws IOException {
    boolean isPlainType = key.equals("type") && parser.getText().matches("(?i)[dn]fa");
    if (!isPlainType && !NOTES.contains(key)) {
      throw text.error(
          line(),
          "a DFA or an NFA of " + library.title + " has no key " + Text.quote(key),
          "remove it if it does not change which words are accepted");
    }
    text.leavePartOut();
    parser.skipChildren();
  }

  private Mention mention() throws IOException {
    int at = line();
    return new Mention(names.read(parser), at);
  }

  private List<Mention> mentions(String key) throws IOException {
    expect(JsonToken.START_ARRAY, key + " must be an array of states");
    List<Mention> mentions = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      mentions.add(mention());
    }
    return mentions;
  }

  private void alphabet() throws IOException {
    expect(JsonToken.START_ARRAY, library.alphabetKey + " must be an array of symbols");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Label label = labels.get(symbol());
      if (label.isDeclared() && label.declaration != parser.currentToken()) {
        throw text.error(
            line(), "the symbol " + Text.quote(label.text) + " is both a string and a number");
      }
      label.declaration = parser.currentToken();
    }
  }

  private void rows() throws IOException {
    expect(
        JsonToken.START_OBJECT, "with input_symbols, transitions must have a key for each state");
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      rows.add(new Mention(names.ofString(parser.currentName()), line()));
      parser.nextToken();
      expect(JsonToken.START_OBJECT, "the transitions of a state must have a key for each symbol");
      Set<String> used = new HashSet<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        int at = line();
        int symbol = label(newKey(used));
        parser.nextToken();
        move(rows.size() - 1, symbol, names.read(parser), at);
      }
    }
  }

  private void triples() throws IOException {
    String form = "with alphabet, transitions must be an array of [source, symbol, target]";
    expect(JsonToken.START_ARRAY, form);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      expect(JsonToken.START_ARRAY, form);
      int at = line();
      nextOfTriple(true);
      int source = names.read(parser);
      nextOfTriple(true);
      int symbol = symbol();
      nextOfTriple(true);
      move(source, symbol, names.read(parser), at);
      nextOfTriple(false);
    }
  }

  private void nextOfTriple(boolean isItemDue) throws IOException {
    if ((parser.nextToken() == JsonToken.END_ARRAY) == isItemDue) {
      throw text.error(line(), "a transition has three items: [source, symbol, target]");
    }
  }

  private void move(int source, int symbol, int target, int at) {
    Interrupts.check();
    sources.add(source);
    symbols.add(symbol);
    targets.add(target);
    lines.add(at);
  }

  private int symbol() throws IOException {
    JsonToken token = parser.currentToken();
    if (token != JsonToken.VALUE_STRING && !token.isNumeric()) {
      throw text.error(line(), "a symbol is a string or a number, and ε is \"\"");
    }
    return label(parser.getText());
  }

  private int label(String written) {
    Integer known = indexOfLabel.get(written);
    if (known != null) {
      return known;
    }
    indexOfLabel.put(written, labels.size());
    labels.add(new Label(written, line()));
    return labels.size() - 1;
  }

  /** Python would keep only the last value of a repeated key, which its author may not expect. */
  private String newKey(Set<String> earlier) throws IOException {
    String key = parser.currentName();
    if (!earlier.add(key)) {
      throw text.error(line(), "the key " + Text.quote(key) + " comes twice in one object");
    }
    return key;
  }

  private void expect(JsonToken token, String cause) throws InputException {
    if (parser.currentToken() != token) {
      throw text.error(line(), cause);
    }
  }

  private int line() {
    return JsonText.line(parser);
  }
}
