package org.convexlang.io.internal.formats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.convexlang.SymbolSet;

/** The labels of a text format as sets of symbols, each worked out once. */
public final class Labels {
  private final Map<String, SymbolSet> known = new HashMap<>();

  /** Takes a label that is not empty. */
  public SymbolSet read(String label) {
    return known.computeIfAbsent(label, Escapes::read);
  }

  /** Returns the symbol for one digit on each track: {@code 0} for one, {@code [0,1]} for more. */
  public static String tuple(int[] digits) {
    return digits.length == 1
        ? Integer.toString(digits[0])
        : Arrays.toString(digits).replace(" ", "");
  }
}
