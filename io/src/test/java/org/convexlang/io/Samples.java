package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.SymbolSet;
import org.convexlang.Word;

/** Reads text that a test gives in place. */
final class Samples {
  private Samples() {}

  static Document read(LanguageReader reader, String name, String text) throws InputException {
    return reader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), name);
  }

  static Document read(String name, String text) throws InputException {
    return read(LanguageReader.defaults(), name, text);
  }

  static EntryList entries(LanguageReader reader, String name, String text) throws InputException {
    return reader.readEntries(new ByteArrayInputStream(text.getBytes(UTF_8)), name);
  }

  static String refusal(String name, String text) {
    return refusal(name, text.getBytes(UTF_8));
  }

  static String refusal(String name, byte[] bytes) {
    return assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> LanguageReader.defaults().read(new ByteArrayInputStream(bytes), name))
        .actual()
        .getMessage();
  }

  /** Returns whether the bytes are refused. Any other exception fails the test, and shows them. */
  static boolean isRefused(LanguageReader reader, byte[] bytes) {
    try {
      reader.read(new ByteArrayInputStream(bytes), "a");
      return false;
    } catch (InputException e) {
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError(new String(bytes, UTF_8), e);
    }
  }

  /** Returns up to 7 of these code points. */
  static String randomText(Random random, String letters) {
    int[] points = letters.codePoints().toArray();
    int[] drawn = random.ints(random.nextInt(8), 0, points.length).map(i -> points[i]).toArray();
    return new String(drawn, 0, drawn.length);
  }

  /** Returns the words of a list, in its order. */
  static List<String> texts(Document document) {
    return document.words().orElseThrow().stream().map(Word::text).toList();
  }

  static List<String> warnings(Document document) {
    return document.warnings().stream().map(Diagnostic::toString).toList();
  }

  /** Returns what two languages share exactly when they are equal: the alphabet and minimal DFA. */
  static List<Object> shape(Language language) {
    Automaton dfa = language.minimalDfa();
    List<Object> shape = new ArrayList<>(List.of(language.alphabet()));
    List<Integer> order = new ArrayList<>(List.of(0));
    for (int i = 0; i < order.size(); i++) {
      Map<Integer, SymbolSet> moves = new HashMap<>();
      for (Automaton.Transition move : dfa.transitions()) {
        if (move.source() == order.get(i)) {
          moves.merge(move.target(), move.symbols(), (some, more) -> some.union(more));
        }
      }
      shape.add(dfa.isAccepting(order.get(i)));
      List<Integer> targets = new ArrayList<>(moves.keySet());
      targets.sort(Comparator.comparing(target -> moves.get(target).iterator().next()));
      for (int target : targets) {
        if (!order.contains(target)) {
          order.add(target);
        }
        shape.add(List.of(moves.get(target), order.indexOf(target)));
      }
    }
    return shape;
  }

  /** Returns a small automaton with any number of initial states, and ε-moves if asked. */
  static Automaton randomAutomaton(Random random, List<String> symbols, boolean withEpsilon) {
    Automaton.Builder builder = Automaton.builder();
    int states = 1 + random.nextInt(4);
    for (int state = 0; state < states; state++) {
      builder.addState();
      if (random.nextBoolean()) {
        builder.accepting(state);
      }
    }
    for (int starts = 1 + random.nextInt(2); starts > 0; starts--) {
      builder.initial(random.nextInt(states));
    }
    for (int moves = random.nextInt(3 * states + 1); moves > 0; moves--) {
      if (withEpsilon && random.nextInt(5) == 0) {
        builder.epsilon(random.nextInt(states), random.nextInt(states));
      } else {
        String symbol = symbols.get(random.nextInt(symbols.size()));
        builder.transition(random.nextInt(states), symbol, random.nextInt(states));
      }
    }
    return builder.build();
  }

  /** Returns those of the words that are in the language. */
  static List<String> accepted(Document document, String... words) {
    return Stream.of(words).filter(word -> document.language().contains(Word.of(word))).toList();
  }
}
