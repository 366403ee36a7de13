package org.convexlang.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convexlang.SymbolSet;
import org.convexlang.Word;
import org.convexlang.internal.text.Outline.Piece;
import org.junit.jupiter.api.Test;

class SpellingTest {
  private static String spell(String text) {
    return Word.of(text).toString();
  }

  private static String quote(String text) {
    return WordSpelling.quoted(Word.of(text), Word.of(text));
  }

  private static BitSet positions(int from, int to) {
    BitSet positions = new BitSet();
    positions.set(from, to);
    return positions;
  }

  private static String randomText(int length) {
    return new Random(1)
        .ints(length, 'a', 'x')
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  @Test
  void theEmptyWordAndSpacesDifferFromTheSignsForThem() {
    assertThat(spell("")).isEqualTo("ε");
    assertThat(spell("ε")).isEqualTo("\\ε");
    assertThat(spell("a b")).isEqualTo("a␣b");
    assertThat(spell("a␣b")).isEqualTo("a\\␣b");
  }

  @Test
  void inQuotesOnlyALoneSpaceInsideTheWordStaysBlank() {
    assertThat(quote("not in")).isEqualTo("\"not in\"");
    assertThat(quote(" a  b ")).isEqualTo("\"␣a␣␣b␣\"");
    assertThat(quote("\"")).isEqualTo("\"\\\"\"");
    assertThat(quote("")).isEqualTo("ε");
  }

  @Test
  void controlInvisibleAndBidiCharactersAreEscaped() {
    assertThat(spell("\t\n\0\u001B\u00A0\u200B\u202E\u3164\uFE0F"))
        .isEqualTo("\\t\\n\\x{00}\\x{1B}\\x{A0}\\x{200B}\\x{202E}\\x{3164}\\x{FE0F}");
  }

  @Test
  void anAccentJoinsItsLetterOnlyInQuotes() {
    assertThat(quote("e\u0301")).isEqualTo("\"e\u0301\"");
    assertThat(quote("\u0301")).isEqualTo("\"◌\u0301\"");
    assertThat(spell("e\u0301")).isEqualTo("e◌\u0301");
  }

  @Test
  void tokensAreSeparated() {
    assertThat(Word.ofSymbols("SYN", "a b", "c")).hasToString("SYN·a␣b·c");
    assertThat(Word.ofSymbols(Collections.nCopies(12, "ACK"))).hasToString("(ACK)¹²");
  }

  @Test
  void longRunsOfALetterOrABlockArePowers() {
    assertThat(spell("aaaa")).isEqualTo("aaaa");
    assertThat(spell("bbb" + "a".repeat(999_900))).isEqualTo("bbba⁹⁹⁹⁹⁰⁰");
    assertThat(spell("c" + "ab".repeat(500) + "a")).isEqualTo("c(ab)⁵⁰⁰a");
    assertThat(spell("1" + "0".repeat(20))).isEqualTo("1(0)²⁰");
    assertThat(spell("a²")).isEqualTo("a\\²");
  }

  @Test
  void aLongWordWithNoRunsIsElidedAndGivesItsLength() {
    String text = randomText(100_000);
    assertThat(spell(text))
        .isEqualTo(text.substring(0, 16) + "…" + text.substring(99_984) + " (100,000 symbols)");
  }

  @Test
  void marksStandUnderTheirSymbolsWhateverTheWidth() {
    assertThat(WordSpelling.marked(Word.of("日\t本x"), List.of(positions(1, 3), positions(2, 3))))
        .containsExactly("日\\t本x", "  ^^^^", "    ^^");
  }

  @Test
  void aPowerIsSplitWhereTheMarksChange() {
    assertThat(WordSpelling.marked(Word.of("a".repeat(100)), List.of(positions(0, 40))))
        .containsExactly("a⁴⁰a⁶⁰", "^^^");
  }

  @Test
  void marksInTheMiddleOfAnElidedWordStayInView() {
    Word word = Word.of(randomText(500) + "XYZ" + randomText(500));
    List<String> lines = WordSpelling.marked(word, List.of(positions(500, 503)));
    assertThat(lines.get(0)).hasSizeLessThan(80);
    assertThat(lines.get(1)).isEqualTo(" ".repeat(lines.get(0).indexOf("XYZ")) + "^^^");
  }

  @Test
  void thePiecesOfAnOutlineExpandToTheWord() {
    Random random = new Random(2);
    for (int trial = 0; trial < 500; trial++) {
      StringBuilder text = new StringBuilder();
      for (int part = random.nextInt(5); part > 0; part--) {
        text.append(Integer.toBinaryString(random.nextInt(16)).repeat(random.nextInt(15)));
      }
      List<String> symbols = Word.of(text.toString()).symbols();
      List<String> expanded = new ArrayList<>();
      for (Piece piece : Outline.of(symbols, List.of())) {
        int period = piece.isGap() ? piece.end() - piece.start() : piece.period();
        for (int n = (piece.end() - piece.start()) / period; n > 0; n--) {
          expanded.addAll(symbols.subList(piece.start(), piece.start() + period));
        }
      }
      assertThat(expanded).isEqualTo(symbols);
    }
  }

  @Test
  void differentShortWordsAreNeverSpelledAlike() {
    String signs = "aε ␣\\()²·\"\tt\u0301◌";
    Map<String, String> textOfSpelling = new HashMap<>();
    Random random = new Random(3);
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder built = new StringBuilder();
      for (int part = random.nextInt(4); part > 0; part--) {
        int at = random.nextInt(signs.length());
        built.append(signs.substring(at, at + 1).repeat(random.nextInt(5) == 0 ? 22 : 1));
      }
      String text = built.toString();
      assertThat(textOfSpelling.computeIfAbsent(quote(text), spelling -> text)).isEqualTo(text);
    }
  }

  @Test
  void aSetShowsRangesThenTokens() {
    assertThat(SymbolSet.range('0', '9').union(SymbolSet.of("a", "b", " ", ",", "SYN")))
        .hasToString("␣,\\,,0-9,a,b,SYN");
    assertThat(SymbolSet.empty()).hasToString("∅");
    assertThat(SymbolSet.allCodePoints().minus(SymbolSet.of("\n")).union(SymbolSet.of("EOF")))
        .hasToString("EOF and any character but \\n");
    assertThat(
            SymbolSet.of(IntStream.range(0, 2000).mapToObj(c -> Character.toString(2 * c)).toList())
                .toString())
        .endsWith(",… (2,000 symbols)");
  }
}
