package org.convexlang.bench.workload;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Seeded tables in which to look for clashes. */
public final class EntryLists {
  /** Identifiers, numbers, strings and comments, as Java, Lucene and dk.brics all read them. */
  private static final String CLASSES =
      """
      [A-Za-z_][A-Za-z0-9_]*
      [A-Z][A-Z0-9_]*
      \\$[a-z_][a-z0-9_]*
      \\@[A-Za-z]+(\\.[A-Za-z]+)*
      0|[1-9][0-9]*
      0[xX][0-9a-fA-F]+(_[0-9a-fA-F]+)*
      0[bB][01]+
      0[0-7]+
      [0-9]+\\.[0-9]*([eE][\\+\\-]?[0-9]+)?
      \\.[0-9]+([eE][\\+\\-]?[0-9]+)?
      [0-9]{4}\\-[0-9]{2}\\-[0-9]{2}
      \\"([^\\"\\\\]|\\\\.)*\\"
      '([^']|'')*'
      `[^`]*`
      //.*
      /\\*([^\\*]|\\*+[^\\*/])*\\*+/
      """;

  private static final String SIGNS = "+-*/%<>=!&|^~?:.";

  private EntryLists() {}

  /**
   * Returns a lexer's patterns, all different: the usual classes, and then about 60% keywords, half
   * of them in either case as in SQL, 20% operators, and 20% numbers and strings with a tag.
   */
  public static List<String> tokens(int count, long seed) {
    Random random = new Random(seed);
    Set<String> patterns = new LinkedHashSet<>(CLASSES.lines().limit(count).toList());
    while (patterns.size() < count) {
      patterns.add(
          switch (random.nextInt(10)) {
            case 0, 1, 2 -> keyword(random);
            case 3, 4, 5 -> inEitherCase(keyword(random));
            case 6, 7 -> text(SIGNS, 1 + random.nextInt(3), random).replaceAll("\\W", "\\\\$0");
            case 8 -> "[0-9]+(\\.[0-9]+)?" + text("fhilmnsu", 1 + random.nextInt(2), random);
            default -> text("bfrux", 1 + random.nextInt(3), random) + "\\\"[^\\\"]*\\\"";
          });
    }
    List<String> shuffled = new ArrayList<>(patterns);
    Collections.shuffle(shuffled, random);
    return shuffled;
  }

  /** Returns made-up words, which may repeat. */
  public static List<String> words(int count, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> keyword(random)).limit(count).toList();
  }

  /** Returns uniform words over ACGT, which may repeat. */
  public static List<String> barcodes(int count, int length, long seed) {
    return uniform("ACGT", count, length, seed);
  }

  /** Returns uniform words over the 26 small letters, which may repeat. */
  public static List<String> uniformWords(int count, int length, long seed) {
    return uniform("abcdefghijklmnopqrstuvwxyz", count, length, seed);
  }

  private static List<String> uniform(String letters, int count, int length, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> text(letters, length, random)).limit(count).toList();
  }

  private static String keyword(Random random) {
    StringBuilder word = new StringBuilder();
    for (int length = 2 + random.nextInt(8); word.length() < length; ) {
      word.append(text(word.length() % 2 == 0 ? "bcdfglmnprstvw" : "aeiou", 1, random));
    }
    return word.toString();
  }

  private static String inEitherCase(String word) {
    StringBuilder pattern = new StringBuilder();
    for (int at = 0; at < word.length(); at++) {
      char letter = word.charAt(at);
      pattern.append('[').append(letter).append(Character.toUpperCase(letter)).append(']');
    }
    return pattern.toString();
  }

  private static String text(String letters, int length, Random random) {
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(letters.charAt(random.nextInt(letters.length())));
    }
    return text.toString();
  }
}
