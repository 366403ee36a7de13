package org.convexlang.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.convexlang.io.Samples.accepted;
import static org.convexlang.io.Samples.read;
import static org.convexlang.io.Samples.refusal;
import static org.convexlang.io.Samples.texts;
import static org.convexlang.io.Samples.warnings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.convexlang.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final LanguageReader CODE = LanguageReader.defaults().withColumn("code");
  private static final LanguageReader FIRST = LanguageReader.defaults().withColumn(1);
  private static final LanguageReader SECOND = LanguageReader.defaults().withColumn(2);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "code\nx\n\"x, y\"\n",
        "code\nx\nx, y\n",
        "\"code\"\n\"x\"\n\"x, y\"\n",
        "code;\nx;\nx, y;\n",
        "sep=;\nid;code\n1;x\n2;x, y\n",
        "Code\nid,code\n1,x\n2,\"x, y\"\n",
        "Code,,\nDate,today,\n,,\nid,code,\n1,x,\n2,\"x, y\",\n,,\n",
        "The code table\nid\tcode\n1\tx\n2\tx, y\n",
        "id,code,tags;more\n1,x,a;b\n2,\"x, y\",c;d\n",
        "code,note\nx,\"one\n\ntwo, three\"\n\"x, y\",\n",
        "Code,code\n1,x\n2,\"x, y\"\n",
        "[Header]\nRun,1\n[Data]\nid,code\n1,x\n2,\"x, y\"\n[Cloud]\nid,project\n1,z\n",
        "[Data];\ncode;\nx;\nx, y;\n[Cloud];\nid;project\n"
      })
  void theHeadingFindsItsTable(String text) throws InputException {
    Document document = read(CODE, "a.csv", text);
    assertThat(texts(document)).containsExactly("x", "x, y");
    assertThat(document.warnings()).isEmpty();
    assertThat(document.isPartial()).isTrue();
  }

  @Test
  void blanksSplitATableThatNoSpreadsheetSaved() throws InputException {
    assertThat(texts(read(CODE, "a.txt", "id code\n1 x\n2 x, y\n"))).containsExactly("x", "x, y");
  }

  @Test
  void aWordThatLooksLikeTheHeadingOrASectionIsAWord() throws InputException {
    assertThat(texts(read(CODE, "a", "code\n[PAD]\ncode\n[UNK]\n")))
        .containsExactly("[PAD]", "code", "[UNK]");
    assertThat(texts(read(CODE, "a", "id,code\n1,x,more\n2,code\n3,y\n")))
        .containsExactly("x", "code", "y");
    assertThat(texts(read(CODE, "a", "id,code,\n1,x,a\n2,code,b\n3,y,c\n")))
        .containsExactly("x", "code", "y");
  }

  @Test
  void ofTwoSectionsWithTheHeadingTheWiderIsReadAndTheOtherNamed() throws InputException {
    String sheet = "[Header]\ncode,7\nrun,1\n[Data]\nid,code,lane\n1,x,1\n";
    Document document = read(CODE, "a", sheet);
    assertThat(texts(document)).containsExactly("x");
    assertThat(warnings(document)).singleElement().asString().contains("a:5:", "line 2");
    assertThatThrownBy(() -> read(SECOND, "a", sheet)).hasMessageContaining("a:4: another section");
  }

  @Test
  void emptyCellsAreSkippedWithOneWarning() throws InputException {
    Document document = read(CODE, "a", "id,code\n1,x\n2,\n3, \n4,y\n");
    assertThat(texts(document)).containsExactly("x", "y");
    assertThat(warnings(document)).singleElement().asString().contains("a:3:", "1 more");
  }

  @Test
  void aSecondDelimiterThatFitsIsNamedUnlessOneWasChosen() throws InputException {
    String text = "a,b;c\nd,e;f\n";
    assertThat(warnings(read(FIRST, "a", text))).singleElement().asString().contains("withDelim");
    for (Document document :
        List.of(read(FIRST.withDelimiter(','), "a", text), read(FIRST, "a", "sep=,\n" + text))) {
      assertThat(texts(document)).containsExactly("a", "d");
      assertThat(document.warnings()).isEmpty();
    }
  }

  @Test
  void quotesCountWithANumberedColumnToo() throws InputException {
    assertThat(texts(read(FIRST, "a", "x\n\"x, y\"\nz\nw\n")))
        .containsExactly("x", "x, y", "z", "w");
    assertThat(texts(read(SECOND, "a", "1,\"a;b\"\n2,\"c;d\"\n"))).containsExactly("a;b", "c;d");
    assertThat(texts(read(SECOND, "a", "1,\"a\nb\nc\nd\"\n2,e\n")))
        .containsExactly("a\nb\nc\nd", "e");
  }

  @Test
  void aQuoteThatNeverClosesIsACharacter() throws InputException {
    Document morse = read(FIRST, "a", "\",.-..-.\nA,.-\n\"B\",-...\n\",\",--..--\n");
    assertThat(texts(morse)).containsExactly("\"", "A", "B", ",");
    assertThat(morse.linesOf(Word.of(","))).containsExactly(4);
  }

  @Test
  void aCellThatSwallowsRowsIsWorthAWarning() throws InputException {
    assertThat(warnings(read(CODE, "a", "id,code\n1,\"\n2,x\n3,\"\n4,y\n")))
        .singleElement()
        .asString()
        .contains("a:2:", "line 4");
  }

  @Test
  void thePaddingOfBase64IsNoDelimiter() throws InputException {
    Document tokens = read(FIRST, "vocabulary", "IQ== 0\nIg== 1\naW4= 2\n");
    assertThat(texts(tokens)).containsExactly("IQ==", "Ig==", "aW4=");
    assertThat(warnings(tokens)).singleElement().asString().contains("base64");
  }

  @Test
  void patternsBetweenTabsKeepTheirQuotes() throws InputException {
    Document document = read(SECOND.withPatterns(), "a", "IF\tif\nTEXT\t\"a*\"\n");
    assertThat(accepted(document, "if", "a", "\"aa\"")).containsExactly("if", "\"aa\"");
    assertThat(document.linesOf(Word.of("\"\""))).containsExactly(2);
    assertThatThrownBy(() -> read(CODE.withPatterns(), "a", "id,code\n1,a\n2,\"a{1,2}(\"\n"))
        .hasMessageStartingWith("a:3: ");
  }

  @Test
  void aMissingHeadingIsRefusedWithThoseThatAreThere() {
    assertThatThrownBy(() -> read(CODE, "a", "Title\nid,word\n1,x\n"))
        .hasMessageContaining("line 2 has id, word");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sep=;\na\nb\nc\n",
        "[Header]\nRun,1\n[Reads]\n151\n151\n",
        "words:\n  - a\n  - ab\n",
        "| a | 0 |\n| b | 1 |\n",
        "<ul>\n<li>a</li>\n</ul>\n",
        "@read1\nACGT\n+\nIIII\n"
      })
  void structuredTextIsNoWordList(String text) {
    assertThat(refusal("a.txt", text)).contains("withFormat(WORDS)");
  }

  @Test
  void aSpreadsheetOfOneColumnIsNotSilentlyAWordList() throws InputException {
    assertThat(refusal("a.csv", "code\nx\ny\n\"x y\"\n")).contains("withColumn");
    assertThat(warnings(read("a.csv", "code\nx\n"))).singleElement().asString().contains("heading");
  }

  @Test
  void aSavedTableReadsBackWithItsLines() throws InputException {
    Random random = new Random(12);
    for (int trial = 0; trial < 1000; trial++) {
      Map<String, Integer> lineOfWord = new LinkedHashMap<>();
      String text = sheet(random, lineOfWord);
      Document document = read(CODE, "a.csv", text);
      assertThat(texts(document)).as(text).containsExactlyElementsOf(lineOfWord.keySet());
      lineOfWord.forEach(
          (word, line) -> assertThat(document.linesOf(Word.of(word))).containsExactly(line));
    }
  }

  @Test
  void aDamagedTableGivesALanguageOrAnInputException() {
    Random random = new Random(13);
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      byte[] bytes = RobustnessTest.damage(sheet(random, new LinkedHashMap<>()), random);
      LanguageReader reader = List.of(CODE, FIRST, SECOND).get(trial % 3);
      refused += Samples.isRefused(reader, bytes) ? 1 : 0;
    }
    assertThat(refused).isBetween(100, 1500);
  }

  /** Writes a table as a spreadsheet might, and notes the first line of each word under "code". */
  private static String sheet(Random random, Map<String, Integer> lineOfWord) {
    String delimiter = List.of(",", ";", "\t").get(random.nextInt(3));
    int width = 1 + random.nextInt(4);
    int column = random.nextInt(width);
    String padding = delimiter.repeat(random.nextInt(2));
    boolean quotesAll = random.nextInt(4) == 0;
    StringBuilder text = new StringBuilder(random.nextInt(4) == 0 ? "sep=" + delimiter + "\n" : "");
    text.append(List.of("", "A title\n\n", "[Data]\n").get(random.nextInt(3)));
    for (int row = 0, rows = 2 + random.nextInt(6); row < rows; row++) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < width; i++) {
        String cell = i == column ? "code" : "other";
        if (row > 0) {
          cell = Samples.randomText(random, "ab ,;\t\"\né😀:") + "x";
        }
        if (row > 0 && i == column) {
          lineOfWord.putIfAbsent(cell, (int) text.toString().lines().count() + 1);
        }
        boolean isQuoted = quotesAll || cell.matches("(?s)\\s.*|.*[\"\n" + delimiter + "].*");
        cells.add(isQuoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
      }
      text.append(String.join(delimiter, cells)).append(padding).append('\n');
    }
    return text.toString().replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
  }
}
