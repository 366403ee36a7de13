package org.convexlang.internal.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convexlang.SymbolSet;

/**
 * The sets that depend on Unicode's tables. They are found by trying one atom of {@code
 * java.util.regex} on code point after code point, so they agree with the running JDK whatever its
 * Unicode version. Ordinary patterns never load this class.
 */
final class UnicodeSets {
  private static final int CACHE_SIZE = 4096;
  private static final Map<String, SymbolSet> CACHE = new ConcurrentHashMap<>();

  private UnicodeSets() {}

  /**
   * The code points that a property or a shorthand class matches.
   *
   * @throws java.util.regex.PatternSyntaxException if Java does not know the property
   */
  static SymbolSet matchedBy(String atom, int flags) {
    int relevant = flags & (Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
    return cached(relevant + atom, () -> SymbolSet.codePoints(probe(atom, relevant, "")));
  }

  /** The code points that a literal matches under {@code (?iu)}. */
  static SymbolSet foldedLiteral(int c, CharacterSets.Place place) {
    return switch (place) {
      case ALONE -> folded(c, c, escape(c), "");
      case IN_RUN -> folded(c, c, escape(c), "0");
      case IN_CLASS -> folded(c, c, "[" + escape(c) + "]", "");
    };
  }

  /** The code points that a range matches under {@code (?iu)}. */
  static SymbolSet foldedRange(int first, int last) {
    return folded(first, last, "[" + escape(first) + "-" + escape(last) + "]", "");
  }

  /** Folding can only add cased code points, so those few are all that need trying. */
  private static SymbolSet folded(int first, int last, String atom, String tail) {
    return cached(
        atom + tail,
        () -> {
          IntPredicate matches = probe(atom, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE, tail);
          List<SymbolSet> parts = new ArrayList<>();
          parts.add(SymbolSet.range(first, last));
          for (int c : Cased.CODE_POINTS) {
            if (matches.test(c)) {
              parts.add(SymbolSet.range(c, c));
            }
          }
          return SymbolSet.union(parts);
        });
  }

  /** Tests code points against an atom, with a literal tail after both. */
  private static IntPredicate probe(String atom, int flags, String tail) {
    Matcher matcher = Pattern.compile(atom + tail, flags).matcher("");
    StringBuilder input = new StringBuilder();
    return c -> {
      input.setLength(0);
      return matcher.reset(input.appendCodePoint(c).append(tail)).matches();
    };
  }

  private static SymbolSet cached(String key, Supplier<SymbolSet> scan) {
    SymbolSet symbols = CACHE.get(key);
    if (symbols == null) {
      symbols = scan.get();
      if (CACHE.size() >= CACHE_SIZE) {
        CACHE.clear();
      }
      CACHE.put(key, symbols);
    }
    return symbols;
  }

  private static String escape(int c) {
    return "\\x{" + Integer.toHexString(c) + "}";
  }

  /** Holds, from first use, every code point that a case mapping changes or yields. */
  private static final class Cased {
    static final int[] CODE_POINTS = find();

    private Cased() {}

    private static int[] find() {
      BitSet cased = new BitSet();
      for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
        int upper = Character.toUpperCase(c);
        int lower = Character.toLowerCase(c);
        if (upper != c || lower != c) {
          cased.set(c);
          cased.set(upper);
          cased.set(lower);
        }
      }
      return cased.stream().toArray();
    }
  }
}
