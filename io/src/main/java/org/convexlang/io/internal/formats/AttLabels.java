package org.convexlang.io.internal.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.SymbolSet;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Text;

/** Numbers the labels of an AT&amp;T file by what they mean: two spellings of ε get one number. */
final class AttLabels {
  static final int EPSILON = -1;
  static final int ANY_OTHER = -2;

  private final Text text;
  private final Settings settings;
  private final Map<String, Integer> numberOfLabel = new HashMap<>();
  private final List<String> symbols = new ArrayList<>();

  /** For each ASCII label that has been met and is a symbol, its number plus one. */
  private final int[] numberOfLetter = new int[128];

  private boolean allNumbers = true;
  private int lineOfZero;

  AttLabels(Text text, Settings settings) {
    this.text = text;
    this.settings = settings;
  }

  /** Returns {@link #EPSILON}, {@link #ANY_OTHER}, or an index for {@link #symbol}. */
  int number(String label, int line) throws InputException {
    Integer known = numberOfLabel.get(label);
    if (known == null) {
      known = meaning(label, line);
      numberOfLabel.put(label, known);
      allNumbers &= isNumber(label);
      if (known >= 0 && label.length() == 1 && label.charAt(0) < numberOfLetter.length) {
        numberOfLetter[label.charAt(0)] = known + 1;
      }
    }
    return known;
  }

  /** Returns the number of an ASCII label if it is known to be a symbol, and otherwise -1. */
  int knownLetter(int letter) {
    return numberOfLetter[letter] - 1;
  }

  private int meaning(String label, int line) throws InputException {
    if (label.equals(settings.epsilon())) {
      return EPSILON;
    }
    return switch (label) {
      case "<eps>", "@0@", "@_EPSILON_SYMBOL_@" -> EPSILON;
      case "@_IDENTITY_SYMBOL_@" -> ANY_OTHER;
      case "@_UNKNOWN_SYMBOL_@" ->
          throw text.error(line, "a transducer, not an acceptor: " + label + " changes a symbol");
      case "@_SPACE_@" -> number(" ", line);
      case "@_TAB_@" -> number("\t", line);
      case "@_COLON_@" -> number(":", line);
      default -> add(label, line);
    };
  }

  private int add(String symbol, int line) throws InputException {
    if (symbol.startsWith("@") && symbol.matches("@[PNRDCUE]\\..+@")) {
      throw text.error(
          line, Text.quote(symbol) + " is a flag diacritic; eliminate the flags before printing");
    }
    if (symbol.equals("0")) {
      lineOfZero = line;
    } else if (symbol.equals("ε") || symbol.equals("eps") || symbol.equals("<epsilon>")) {
      warnOfLetter(symbol, line, "");
    }
    symbols.add(symbol);
    return symbols.size() - 1;
  }

  private static boolean isNumber(String label) {
    for (int i = 0; i < label.length(); i++) {
      if (label.charAt(i) < '0' || label.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  String symbol(int number) {
    return symbols.get(number);
  }

  boolean areAllNumbers() {
    return allNumbers;
  }

  /** Returns what {@link #ANY_OTHER} reads, once every label has been seen. */
  SymbolSet others() {
    return SymbolSet.allCodePoints().union(settings.alphabet()).minus(SymbolSet.of(symbols));
  }

  /** Warns, once every label has been seen, if OpenFst may have printed ε as 0. */
  void warnOfZero() {
    if (allNumbers && lineOfZero > 0) {
      warnOfLetter("0", lineOfZero, ", as in OpenFst's output without symbols");
    }
  }

  private void warnOfLetter(String label, int line, String when) {
    if (settings.epsilon() == null) {
      text.warn(
          line,
          "the label "
              + label
              + " is read as a symbol; if it is the empty word"
              + when
              + ", use --epsilon "
              + Text.quote(label));
    }
  }
}
