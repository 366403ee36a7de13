package org.convexlang.io.internal.formats.lists.automata;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convexlang.Automaton;
import org.convexlang.internal.collect.IntList;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.KeyedStates;
import org.convexlang.io.internal.text.JsonText;
import org.convexlang.io.internal.text.Text;

/** Finds the declared state that a value or a key stands for. */
final class DeclaredStates {
  static final int NONE = -1;

  /** A string, which is kept, or a bracket of a set or a tuple as Python prints it. */
  private static final Pattern PYTHON =
      Pattern.compile(
          "'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\""
              + "|(frozenset\\(\\{|(?:frozenset|set)?\\(|\\{)|(}\\)?|\\))");

  private final Names names;
  private final Text text;

  /** Has {@link #NONE} for a name that is no state, as all are that are numbered later. */
  private final int[] stateOfName;

  /**
   * The states that are arrays, without their order, since Python dumps equal sets in different
   * orders. It is empty if two states differ only in order, which shows that they are tuples.
   */
  private final Map<Integer, Integer> sets = new HashMap<>();

  private int count;

  DeclaredStates(IntList declared, Names names, Automaton.Builder builder, Text text) {
    this.names = names;
    this.text = text;
    stateOfName = new int[names.size()];
    Arrays.fill(stateOfName, NONE);
    KeyedStates<Integer> states = new KeyedStates<>(builder);
    boolean areTuples = false;
    for (int i = 0; i < declared.size(); i++) {
      int name = declared.get(i);
      int state = states.add(name, names.plain(name));
      stateOfName[name] = state;
      count = Math.max(count, state + 1);
      if (names.itemsOf(name) != null) {
        Integer other = sets.put(names.unordered(name), state);
        areTuples |= other != null && other != state;
      }
    }
    if (areTuples) {
      sets.clear();
    }
  }

  int count() {
    return count;
  }

  /** Returns the state of a value, or {@link #NONE}. */
  int find(int name) {
    if (name < stateOfName.length && stateOfName[name] != NONE) {
      return stateOfName[name];
    }
    return sets.isEmpty() ? NONE : sets.getOrDefault(names.unordered(name), NONE);
  }

  int get(int name, int line) throws InputException {
    int state = find(name);
    if (state == NONE) {
      throw undeclared(name, line);
    }
    return state;
  }

  /** A key of JSON is always a string, so it may be the text of a number or of an array. */
  int ofKey(int name, int line) throws InputException {
    String key = names.plain(name);
    int asString = find(name);
    int asNumber = find(names.ofLiteral(key));
    if (asString != NONE && asNumber != NONE) {
      throw text.error(
          line, "the key " + names.shown(name) + " fits two states, a string and a number");
    }
    int state = asString != NONE ? asString : asNumber != NONE ? asNumber : ofArrayIn(key);
    if (state == NONE) {
      throw undeclared(name, line);
    }
    return state;
  }

  /** Python dumps no tuple or set as a key, so people pass it through str or json.dumps first. */
  private int ofArrayIn(String key) {
    String json =
        PYTHON
            .matcher(key)
            .replaceAll(
                match ->
                    match.group(1) != null
                        ? "["
                        : match.group(2) != null ? "]" : Matcher.quoteReplacement(match.group()));
    if (!json.startsWith("[")) {
      return NONE;
    }
    try (JsonParser parser = JsonText.open(json)) {
      parser.nextToken();
      int name = names.read(parser);
      return parser.nextToken() == null ? find(name) : NONE;
    } catch (IOException e) {
      // The key is no array, so the caller reports it as an undeclared state.
      return NONE;
    }
  }

  private InputException undeclared(int name, int line) {
    return text.error(line, "the state " + names.shown(name) + " is not declared in states");
  }
}
