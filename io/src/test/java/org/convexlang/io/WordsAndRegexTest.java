package org.convexlang.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.io.Samples.accepted;
import static org.convexlang.io.Samples.read;
import static org.convexlang.io.Samples.refusal;
import static org.convexlang.io.Samples.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsAndRegexTest {
  @Test
  void blankLinesAndSurroundingSpacesAreNoPartOfAWord() throws InputException {
    Document document = read("a.words", "\uFEFF  not in\t\r\n\r\n\u00A0\nда\u00A0\n😀");
    assertThat(accepted(document, "", "not", "not in", "да", "😀"))
        .containsExactly("not in", "да", "😀");
    assertThat(document.warnings()).isEmpty();
  }

  @Test
  void aCharacterLostInAnEarlierConversionIsWorthAWarning() throws InputException {
    assertThat(warnings(read("a.words", "a\ncaf\uFFFD\n")))
        .singleElement()
        .asString()
        .startsWith("a.words:2:");
  }

  @Test
  void wordsAreNotNormalised() throws InputException {
    assertThat(accepted(read("a.words", "\u00E9\n"), "\u00E9", "e\u0301"))
        .containsExactly("\u00E9");
  }

  @Test
  void theFirstRepeatedWordsAreNamedAndTheRestCounted() throws InputException {
    assertThat(warnings(read("a.words", "a\nb\n" + "a\n".repeat(100))))
        .hasSize(6)
        .startsWith("a.words:3: the word 'a' is repeated")
        .endsWith("a.words: 100 lines in all repeat an earlier word");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "11111\tabacus\n11112\tabdomen\n",
        "1. abacus\n2. abdomen\n",
        "A,.-\nB,-...\n",
        "A .-\nB -...\n",
        "Codes\nA;0\nB;10\nC;11\n"
      })
  void aListWithColumnsIsNeverSilentlyReadWhole(String text) throws InputException {
    assertThat(refusal("a.txt", text)).contains("the lines have", "--format words");
    assertThat(warnings(read("a.words", text))).singleElement().asString().contains("whole line");
  }

  @Test
  void aFileOfPatternsMeansTheirUnion() throws InputException {
    Document document = read("a.regex", "a+\r\n\r\nb|c\r\n");
    assertThat(accepted(document, "", "aa", "b", "c", "ab")).containsExactly("aa", "b", "c");
  }

  @Test
  void spacesAroundAPatternCountAndAreWorthAWarning() throws InputException {
    Document document = read("a.regex", "a\\ \nb \n");
    assertThat(accepted(document, "a", "a ", "b", "b ")).containsExactly("a ", "b ");
    assertThat(warnings(document)).singleElement().asString().startsWith("a.regex:2:");
  }

  @Test
  void aBadPatternIsRefusedByLineAndPosition() {
    assertThat(refusal("a.regex", "a\n\n(b)\\1\n"))
        .startsWith("a.regex:3: ")
        .endsWith("at position 4");
  }
}
