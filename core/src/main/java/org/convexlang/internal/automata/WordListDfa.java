package org.convexlang.internal.automata;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.Automaton;
import org.convexlang.Word;
import org.convexlang.internal.collect.IntList;

/**
 * Builds the minimal DFA of a finite set of words, by the algorithm of Daciuk, Mihov, Watson and
 * Watson for sorted input. After the sort it is linear in the total length, and never holds a trie.
 */
public final class WordListDfa {
  /** A symbol is its code point, or this plus its index among the tokens. */
  private static final int FIRST_TOKEN = Character.MAX_CODE_POINT + 1;

  /** A finished state: 1 if it accepts or else 0, then a symbol and a target for each arc. */
  private final List<int[]> states = new ArrayList<>();

  private final Map<IntBuffer, Integer> register = new HashMap<>();

  /** The unfinished states along the last word, laid out alike, one after another. */
  private final IntList path = new IntList();

  /** Where each of them begins in {@link #path}. */
  private final IntList pathStarts = new IntList();

  private WordListDfa() {}

  /** Reads each word by code point. */
  public static Automaton ofTexts(Collection<String> words) {
    List<int[]> coded = new ArrayList<>(words.size());
    for (String word : words) {
      int[] symbols = new int[word.codePointCount(0, word.length())];
      for (int i = 0, at = 0; i < symbols.length; at += Character.charCount(symbols[i++])) {
        symbols[i] = word.codePointAt(at);
      }
      coded.add(symbols);
    }
    return new WordListDfa().build(coded, List.of());
  }

  public static Automaton ofWords(Collection<Word> words) {
    List<String> tokens = new ArrayList<>();
    Map<String, Integer> codes = new HashMap<>();
    List<int[]> coded = new ArrayList<>(words.size());
    for (Word word : words) {
      int[] symbols = new int[word.length()];
      for (int i = 0; i < symbols.length; i++) {
        String symbol = word.symbols().get(i);
        Integer known = codes.putIfAbsent(symbol, FIRST_TOKEN + tokens.size());
        symbols[i] = known != null ? known : FIRST_TOKEN + tokens.size();
        if (known == null) {
          tokens.add(symbol);
        }
      }
      coded.add(symbols);
    }
    return new WordListDfa().build(coded, tokens);
  }

  private Automaton build(List<int[]> words, List<String> tokens) {
    words.sort(Arrays::compare);
    open();
    int[] previous = {};
    for (int[] word : words) {
      int mismatch = Arrays.mismatch(previous, word);
      int shared = mismatch < 0 ? word.length : mismatch;
      finishBelow(shared);
      for (int i = shared; i < word.length; i++) {
        path.add(word[i]);
        open();
      }
      path.set(pathStarts.get(word.length), 1);
      previous = word;
    }
    finishBelow(0);
    finish();
    return toAutomaton(tokens);
  }

  private void open() {
    pathStarts.add(path.size());
    path.add(0);
  }

  private void finishBelow(int depth) {
    while (pathStarts.size() > depth + 1) {
      path.add(finish());
    }
  }

  /** Takes the deepest state off the path, and returns the number of the equal finished state. */
  private int finish() {
    int start = pathStarts.pop();
    int[] state = new int[path.size() - start];
    for (int i = 0; i < state.length; i++) {
      state[i] = path.get(start + i);
    }
    path.truncate(start);
    Integer known = register.putIfAbsent(IntBuffer.wrap(state), states.size());
    if (known != null) {
      return known;
    }
    states.add(state);
    return states.size() - 1;
  }

  /** The root is finished last, so numbering backwards makes it state 0. */
  private Automaton toAutomaton(List<String> tokens) {
    Automaton.Builder dfa = Automaton.builder();
    int last = states.size() - 1;
    for (int i = 0; i <= last; i++) {
      dfa.addState();
    }
    for (int source = 0; source <= last; source++) {
      int[] state = states.get(last - source);
      if (state[0] == 1) {
        dfa.accepting(source);
      }
      for (int i = 1; i < state.length; i += 2) {
        String symbol =
            state[i] < FIRST_TOKEN
                ? Character.toString(state[i])
                : tokens.get(state[i] - FIRST_TOKEN);
        dfa.transition(source, symbol, last - state[i + 1]);
      }
    }
    return dfa.initial(0).build();
  }
}
