package org.convexlang.internal.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.convexlang.Automaton;
import org.convexlang.RegexException;
import org.convexlang.RegexSyntax;
import org.convexlang.SymbolSet;
import org.convexlang.Word;
import org.junit.jupiter.api.Test;

class RegexCompilerTest {
  @Test
  void noPatternsGiveTheEmptyLanguage() {
    assertFalse(compile().accepts(Word.of("")));
    assertTrue(compile().alphabet().isEmpty());
  }

  @Test
  void severalPatternsGiveTheirUnionAndKeepTheirFlagsToThemselves() {
    Automaton union = compile("(?i)a+", "b", "");
    for (String word : List.of("aA", "b", "")) {
      assertTrue(union.accepts(Word.of(word)), word);
    }
    for (String word : List.of("B", "ab", "ba")) {
      assertFalse(union.accepts(Word.of(word)), word);
    }
  }

  @Test
  void theAlphabetHasEvenTheAtomsThatNoWordUses() {
    assertEquals(SymbolSet.of("a", "b", "c", "C"), compile("a{0}b^(?i)c").alphabet());
  }

  @Test
  void outerAnchorsCostNoMoreThanAnEmptyRepeat() {
    assertEquals(
        compile("(x{0}.+x{0})|(x{0}\\sx{0})").transitions(),
        compile("(^.+$)|(\\A\\s\\z)").transitions());
  }

  @Test
  void unsupportedConstructsAreRefusedByNameAndPosition() {
    assertRefused("a(?<=a*b*)", 2, "lookbehind with no longest match");
    assertRefused("(a)\\1", 4, "back-reference");
    assertRefused("(?<n>a)\\k<n>", 8, "back-reference");
    assertRefused("a\\b{g}", 2, "grapheme boundary");
    assertRefused("(?>a)", 1, "atomic group");
    assertRefused("ab{2}+", 3, "possessive");
    assertRefused("\\X", 1, "grapheme");

    assertRefused("(?ic)a", 4, "canonical equivalence");
    assertRefused("[a&&]", 3, "no right side");
    assertRefused("(\\R\\n)+", 2, "\\R");
  }

  @Test
  void malformedPatternsAreRefusedWhereTheFaultStarts() {
    assertRefused("a(b", 2, "unclosed group");
    assertRefused("ab)", 3, "unmatched");
    assertRefused("a[b", 2, "unclosed character class");
    assertRefused("[az-b]", 3, "range");
    assertRefused("a|*", 3, "nothing to repeat");
    assertRefused("a{3,2}", 2, "below its minimum");
    assertRefused("a{99999999999}", 2, "too large");
    assertRefused("a\\", 2, "backslash");
    assertRefused("a\\p{Klingon}", 2, "Klingon");
  }

  @Test
  void positionsCountCodePointsOfThePatternAsWritten() {
    assertRefused("😀😀\\X", 3, "grapheme");
    assertRefused("\\Q1..\\E\\X", 8, "grapheme");
    assertRefused("(?x) a \\X", 8, "grapheme");
  }

  @Test
  void aRefusalNamesItsPatternInTheList() {
    RegexException refusal = assertThrows(RegexException.class, () -> compile("a", "b", "c("));
    assertEquals(2, refusal.patternIndex());
    assertEquals("c(", refusal.pattern());
    assertEquals("unclosed group at position 2 of c(", refusal.getMessage());
  }

  @Test
  void hugeExpansionsAreRefusedBeforeTheyAreBuilt() {
    assertRefused("((a{1000}){1000}){1000}", 18, "expand");
    assertRefused("(){2147483647}", 3, "expand");
    RegexException refusal =
        assertThrows(RegexException.class, () -> compile("a{1500000}", "b{1500000}"));
    assertEquals(1, refusal.patternIndex());
  }

  @Test
  void longAndDeepPatternsFitASmallStack() throws Exception {
    int depth = Cursor.MAX_DEPTH;
    FutureTask<Boolean> task =
        new FutureTask<>(
            () ->
                compile("(a|b".repeat(depth) + "$)*".repeat(depth)).accepts(Word.of("bba"))
                    && compile("[".repeat(depth) + "a" + "]".repeat(depth)).accepts(Word.of("a"))
                    && compile("[ab]".repeat(20_000)).accepts(Word.of("a".repeat(20_000)))
                    && compile("a|".repeat(20_000) + "b").accepts(Word.of("b")));
    new Thread(null, task, "small stack", 512 * 1024).start();
    assertTrue(task.get());
  }

  @Test
  void lookaroundThatExplodesIsRefused() {
    assertRefused("(?=.*a.{30}).*", 1, "too many states");
    assertRefused("abcdefghijklmnopqrstuvwxyz".replaceAll(".", "(?=.*$0)") + ".*", 1, "too many");
  }

  @Test
  void deeperNestingIsRefused() {
    assertRefused("(".repeat(100_000), Cursor.MAX_DEPTH + 1, "nest");
    assertRefused("[".repeat(100_000), Cursor.MAX_DEPTH + 1, "nest");
    assertRefused("[" + "a&&".repeat(100_000) + "a]", 1, "nest");
  }

  @Test
  void epsilonClosuresDoNotGrowWithTheCount() {
    for (String body : List.of("a", "(a?)", "(a*b?)", "(a|$)")) {
      assertEquals(
          largestClosure(compile(body + "{0,5}")), largestClosure(compile(body + "{0,50}")), body);
    }
  }

  @Test
  void nestedRepeatsOfAnOptionalBodyStayLinearInTheExpansion() {
    Automaton nested = compile("(".repeat(10) + "a?" + "){2}".repeat(10));
    assertTrue(nested.stateCount() < 4 * 1024, () -> nested.stateCount() + " states");
  }

  private static int largestClosure(Automaton automaton) {
    int largest = 0;
    for (int state = 0; state < automaton.stateCount(); state++) {
      Set<Integer> closure = new HashSet<>(List.of(state));
      Deque<Integer> pending = new ArrayDeque<>(closure);
      while (!pending.isEmpty()) {
        int source = pending.remove();
        for (Automaton.Transition move : automaton.transitions()) {
          if (move.isEpsilon() && move.source() == source && closure.add(move.target())) {
            pending.add(move.target());
          }
        }
      }
      largest = Math.max(largest, closure.size());
    }
    return largest;
  }

  private static void assertRefused(String pattern, int position, String words) {
    RegexException refusal = assertThrows(RegexException.class, () -> compile(pattern));
    assertTrue(refusal.reason().contains(words), refusal.reason());
    assertEquals(position, refusal.position(), refusal.reason());
  }

  private static Automaton compile(String... patterns) {
    return RegexCompiler.compile(List.of(patterns), RegexSyntax.JAVA);
  }
}
