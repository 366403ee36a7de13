package org.convexlang.internal.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.convexlang.Automaton;
import org.convexlang.RegexException;
import org.convexlang.RegexSyntax;
import org.convexlang.SymbolSet;
import org.convexlang.Word;
import org.junit.jupiter.api.Test;

/** Holds the compiler to {@code java.util.regex}. {@code -Dregex.rounds=N} runs N times as much. */
class JavaAgreementTest {
  private static final int ROUNDS = Integer.getInteger("regex.rounds", 1);

  private static final List<String> QUANTIFIERS =
      split("? * + ?? *? +? {0} {1} {2} {3} {0,1} {0,2} {1,2} {2,3} {2,} {0,} {2,3}? {2,}?");

  @Test
  void nestedRepeatsAndChoicesMatchWhatJavaMatches() {
    List<String> atoms = split("a b a b [ab] . () (?i) A");
    compare(1, 400, random -> tree(random, atoms, 4), words("abA", 4));
  }

  @Test
  void anchorsAreExactWhereverTheyStand() {
    List<String> atoms = split("a \\n \\r \\x85 . \\s [^a] ^ ^ $ $ \\A \\z \\Z (?m) (?d) (?s)");
    List<String> modes = split("(?) (?m) (?d) (?md)");
    compare(
        2, 600, random -> pick(random, modes) + tree(random, atoms, 3), words("a\n\r\u0085", 3));
  }

  @Test
  void lookaroundNestsAndRepeatsAsInJava() {
    List<String> atoms = split("a b a b . [^a] \\n () ^ $ \\b");
    compare(7, 700, random -> looking(random, atoms, 3), words("ab\n", 4));
  }

  @Test
  void aLookbehindMayHaveOneStarAmongPartsOfFixedLength() {
    for (String body : split("a* a+ ba* a+b ^a*b b{2}a{2,}b (a|b)a*")) {
      for (String shape : split(".*(?<=X) .*(?<!X).*b")) {
        assertTrue(agrees(shape.replace("X", body), words("ab", 6)), body);
      }
    }
  }

  @Test
  void wordBoundariesKnowOtherScriptsAndAccents() {
    List<String> atoms = split("\\b \\b \\B \\G . . .* \\w \\W (?U)");
    compare(8, 150, random -> tree(random, atoms, 3), words("a_ é\u0301𐐀\uDB40\uDD00", 3));
  }

  @Test
  void lineBreaksSplitCrLfOnlyWhereJavaDoes() {
    List<String> atoms = split("\\R \\R \\R a \\n \\r $");
    compare(3, 400, random -> tree(random, atoms, 3), words("a\n\r", 4));
  }

  @Test
  void classesKeepJavasQuirks() {
    List<String> pieces = split("a b c A z [ [ [^ ] ] ^ - - & && && \\d \\W \\v \\] \\Q-\\E # \n");
    List<String> modes = split("[ [ [^ (?i)[ (?x)[");
    compare(
        4,
        4000,
        random -> pick(random, modes) + soup(random, pieces, 7) + "]",
        words("abcABz[]^-&0# \n\u000b", 1, "a]", "]]", "&]", "-]", "b]"));
  }

  @Test
  void arbitraryTextIsReadOrRejectedAsJavaDoes() {
    List<String> pieces =
        split(
            "a a A 1 2 0 , ( ) ( ) (? (?: (?<n> (?x) (?-x) (?i) i x - : < > [ ] { } {1 {2} | * + ?"
                + " ^ $ . \\ \\ \\Q \\E \\0 \\01 \\x \\x6 \\x{ 61 \\u00 \\c \\t # \n \t & \0 \u0085");
    compare(
        5,
        8000,
        random -> (random.nextInt(3) == 0 ? "(?x)" : "") + soup(random, pieces, 7),
        words("aA12,]}#\t\n\1!", 1, "aa", "a1", "\0011", "11", "aA", "a]", "a}", "a\n", "\\"));
  }

  @Test
  void everyEscapeMatchesWhatJavaMatches() {
    List<String> words = words("aA1 _\t\n\u000b\f\r\7\33\1\0\u00a0\u180e\u2028éÿ😀\\", 1, " 0");
    List<String> escapes =
        split(
            "\\0101 \\0377 \\0400 \\08 \\x41 \\x4 \\x{1F600} \\x{110000} \\x{} \\u00e9 \\u00e"
                + " \\uD83D\\uDE00 \\uD83D \\uD83D. \\uD83D\\u0041 \\x{D83D}\\x{DE00} \\cA \\c@ 😀"
                + " [\\uD83D\\uDE00-\\uD83D\\uDE01] [\\uD800-\\uDFFF]+ [\\x00-\\uFFFF]+ \\😀 \\Q\\"
                + " \\N{SPACE} \\N{nonsense} \\N{SPACE \\p{Nonsense} \\p{} \\p{L");
    for (char c = ' '; c <= '~'; c++) {
      escapes.add("\\" + c);
      escapes.add("[\\" + c + "]");
    }
    for (String escape : escapes) {
      agrees(escape, words);
    }
  }

  @Test
  void unicodeSetsAgreeOnCodePointsFromEveryPlane() {
    Random random = new Random(6);
    List<String> patterns =
        split(
            "\\pL \\P{IsGreek} \\p{InCyrillic} \\p{gc=Nd} (?i)\\p{Lu} \\p{Punct} (?U)\\p{Punct}"
                + " (?U)\\W [\\pL&&[^\\p{javaLowerCase}]] \\h \\V \\S . (?iu)[^a-я] (?i)[Z-é]");
    for (String pattern : patterns) {
      SymbolSet symbols = RegexCompiler.compile(List.of(pattern), RegexSyntax.JAVA).alphabet();
      Matcher java = Pattern.compile(pattern).matcher("");
      for (int c = 0; c <= Character.MAX_CODE_POINT; c += c < 0x3100 ? 1 : random.nextInt(500)) {
        boolean matches = java.reset(Character.toString(c)).matches();
        if (symbols.contains(c) != (matches && Character.getType(c) != Character.SURROGATE)) {
          fail(pattern + " on code point " + c);
        }
      }
    }
  }

  @Test
  void caseFoldingFollowsJavaInRunsClassesAndAlone() {
    String letters = "kK\u212aßẞıİiIſsµΜǅǆσςÿŸ𐐀𐐨";
    List<String> words = words(letters, 1);
    words.addAll(words.stream().map(word -> word + "-").toList());
    for (String letter : letters.codePoints().mapToObj(Character::toString).toList()) {
      for (String shape : split("X X- X-? X+- [X] [^X] [X-X] (X)- \\QX\\E-")) {
        for (String mode : split("(?i) (?iu) (?iU) (?u)")) {
          assertTrue(agrees(mode + shape.replace("X", letter), words));
        }
      }
    }
  }

  private static void compare(
      long seed, int count, Function<Random, String> patterns, List<String> words) {
    Random random = new Random(seed);
    int compiled = 0;
    for (int i = 0; i < count * ROUNDS; i++) {
      compiled += agrees(patterns.apply(random), words) ? 1 : 0;
    }
    assertTrue(compiled > count * ROUNDS / 5, "too few patterns compiled: " + compiled);
  }

  /** Fails on any disagreement, and returns whether the pattern compiled. */
  private static boolean agrees(String pattern, List<String> words) {
    Pattern java;
    try {
      java = Pattern.compile(pattern);
    } catch (PatternSyntaxException e) {
      java = null;
    }
    Automaton automaton;
    try {
      automaton = RegexCompiler.compile(List.of(pattern), RegexSyntax.JAVA);
    } catch (RegexException e) {
      if (!e.reason().endsWith("is not supported")) {
        assertNull(java, () -> "Java accepts what is refused for: " + e.getMessage());
      }
      return false;
    }
    if (java == null) {
      // Convex can find a lookbehind's longest match where Java gives up.
      assertTrue(pattern.matches("(?s).*\\(\\?<[=!].*"), () -> "Java rejects " + Word.of(pattern));
      return false;
    }
    for (String word : words) {
      assertEquals(
          java.matcher(word).matches(),
          automaton.accepts(Word.of(word)),
          () -> Word.of(pattern) + " on " + Word.of(word));
    }
    return true;
  }

  private static String tree(Random random, List<String> atoms, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(8)) {
      case 0 -> pick(random, atoms);
      case 1 -> pick(random, atoms) + pick(random, QUANTIFIERS);
      case 2 -> "(" + tree(random, atoms, depth - 1) + "|" + tree(random, atoms, depth - 1) + ")";
      case 3 -> tree(random, atoms, depth - 1) + "|" + tree(random, atoms, depth - 1);
      case 4, 5 -> "(?:" + tree(random, atoms, depth - 1) + ")" + pick(random, QUANTIFIERS);
      default -> tree(random, atoms, depth - 1) + tree(random, atoms, depth - 1);
    };
  }

  private static String looking(Random random, List<String> atoms, int depth) {
    List<String> more = new ArrayList<>(atoms);
    for (int i = 0; i < 5 && depth > 0; i++) {
      more.add(pick(random, split("(?= (?! (?<= (?<!")) + looking(random, atoms, depth - 1) + ")");
    }
    return tree(random, more, depth) + (depth == 3 && random.nextBoolean() ? ".*" : "");
  }

  private static String soup(Random random, List<String> pieces, int most) {
    StringBuilder text = new StringBuilder();
    for (int left = 1 + random.nextInt(most); left > 0; left--) {
      text.append(random.nextInt(15) == 0 ? " " : pick(random, pieces));
    }
    return text.toString();
  }

  /** All words up to a length, shortest first, and some more. */
  private static List<String> words(String letters, int maxLength, String... more) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).codePoints().count() < maxLength; i++) {
      for (int letter : letters.codePoints().toArray()) {
        words.add(words.get(i) + Character.toString(letter));
      }
    }
    words.addAll(List.of(more));
    return words;
  }

  private static String pick(Random random, List<String> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static List<String> split(String options) {
    return new ArrayList<>(List.of(options.split(" ")));
  }
}
