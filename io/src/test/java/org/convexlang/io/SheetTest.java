package org.convexlang.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.convexlang.io.Samples.accepted;
import static org.convexlang.io.Samples.entries;
import static org.convexlang.io.Samples.read;
import static org.convexlang.io.Samples.texts;
import static org.convexlang.io.Samples.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the cells and the headings of tables that a spreadsheet saved. */
class SheetTest {
  private static final LanguageReader CODE = LanguageReader.defaults().withColumn("code");
  private static final LanguageReader FIRST = LanguageReader.defaults().withColumn(1);
  private static final LanguageReader SECOND = LanguageReader.defaults().withColumn(2);

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "a.tsv", "A.CSV.gz", "a.tsv.gz"})
  void blanksColonsAndEqualsSignsSplitNothing(String name) throws InputException {
    for (String between : List.of(" ", ":", "=")) {
      List<String> words = List.of("up" + between + "left", "up" + between + "right");
      String text = String.join("\n", words);
      Document document = read(FIRST, name, text);
      assertThat(texts(document)).isEqualTo(words);
      assertThat(document.warnings()).isEmpty();
      assertThatThrownBy(() -> read(SECOND, name, text)).hasMessageContaining("withDelimiter");
      assertThatThrownBy(() -> read(CODE, name, "id" + between + "code\n" + text))
          .hasMessageContaining("withDelimiter");
      assertThat(texts(read(SECOND.withDelimiter(between.charAt(0)), name, text)))
          .containsExactly("left", "right");
    }
  }

  @Test
  void theOwnDelimiterSplitsEvenIfFewRowsHaveIt() throws InputException {
    assertThat(texts(read(FIRST, "a.csv", "a b\nc d,note\ne f\ng h\n")))
        .containsExactly("a b", "c d", "e f", "g h");
    assertThat(texts(read(FIRST, "a.tsv", "a b\t1\nc d\ne f\t2\n")))
        .containsExactly("a b", "c d", "e f");
    assertThat(texts(read(FIRST, "a.csv", "[PAD]\nx\n[UNK]\n"))).hasSize(3);
  }

  @Test
  void aForeignDelimiterSplitsOnlyIfTheColumnNeedsIt() throws InputException {
    assertThat(texts(read(CODE, "a.csv", "id|code\n1|x\n"))).containsExactly("x");
    assertThat(texts(read(SECOND, "a.tsv", "1,x\n2,y\n"))).containsExactly("x", "y");
    assertThat(read(FIRST, "a.tsv", "a,b\tx\nc,d\ty\n").warnings()).isEmpty();

    Document inDoubt = read(FIRST, "a.tsv", "a,b\nc,d\n");
    assertThat(texts(inDoubt)).containsExactly("a,b", "c,d");
    assertThat(warnings(inDoubt)).singleElement().asString().contains("withDelimiter");
  }

  @Test
  void blanksWithinQuotesBelongToTheCell() throws InputException {
    String table = "id,\"code \"\n1, \" a\" \n\"2\",\u00A0a\n3,\"a \"\n4,\" \"\n";
    assertThat(texts(read(CODE, "a.csv", table))).containsExactly(" a", "a", "a ", " ");
    assertThat(texts(read(SECOND, "a.csv", "\"x\"y,\" b\"\nz, c\n"))).containsExactly(" b", "c");
    assertThat(accepted(read(CODE.withPatterns(), "a.csv", "id,code\n1,\"a+ \"\n"), "a", "aa "))
        .containsExactly("aa ");
  }

  @Test
  void aCellThatEndsInABlankIsWorthAWarning() throws InputException {
    assertThat(warnings(read(CODE, "a.csv", "id,code\n1,\" up\"\n2,\"up \"\n")))
        .singleElement()
        .asString()
        .contains("a.csv:3:", "ends in a blank");
  }

  @Test
  void commasThatAloneMakeTheRowsEvenSplitThem() throws InputException {
    assertThat(texts(read(SECOND, "a.csv", "p,w\nq;r,x;y\ns;t,z;y\n")))
        .containsExactly("w", "x;y", "z;y");
  }

  @Test
  void aHeadingIsFoundHoweverItsAccentsAreStored() throws InputException {
    assertThat(texts(read(CODE.withColumn("clé"), "a.csv", "id,Cle\u0301\n1,x\n")))
        .containsExactly("x");
  }

  @Test
  void aChosenHeadingThatOccursTwiceIsWorthAWarning() throws InputException {
    assertThat(warnings(read(CODE, "a.csv", "Title\nid,Code,CODE\n1,x,y\n")))
        .singleElement()
        .asString()
        .contains("a.csv:2:", "columns 2 and 3", "number");
    String lanes = "code,lane,lane\nx,1,2\n";
    assertThat(read(CODE, "a.csv", lanes).warnings()).isEmpty();
    assertThat(entries(CODE.withGroup("lane"), "a.csv", lanes).warnings()).hasSize(1);
  }

  @Test
  void aPaddedTitleIsNotSilentlyAWord() throws InputException {
    assertThat(warnings(read(FIRST, "a.csv", "Codes,\n,\nx,one\ny,two\n")))
        .singleElement()
        .asString()
        .contains("a.csv:1:", "title");
    assertThat(read(FIRST, "a.csv", "w,\nx,one\ny,two\n").warnings()).isEmpty();
  }

  @Test
  void theHeaderOfAJoinedFileIsSkippedWithAWarning() throws InputException {
    Document document = read(CODE, "a.csv", "id,code\n1,x\nid,code\n2,y\n");
    assertThat(texts(document)).containsExactly("x", "y");
    assertThat(warnings(document)).singleElement().asString().startsWith("a.csv:3:");
  }
}
