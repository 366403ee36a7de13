package org.convexlang.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.convexlang.io.Samples.accepted;
import static org.convexlang.io.Samples.read;
import static org.convexlang.io.Samples.refusal;
import static org.convexlang.io.Samples.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.convexlang.SymbolSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageReaderTest {
  @ParameterizedTest
  @CsvSource({
    "a.ATT, 0, ATT",
    "a.regex, ab, REGEX",
    "a.words, a*, WORDS",
    "a.txt, 0 1 a;1, ATT",
    "a, 0;0 0 a a 0.0, ATT",
    "a.txt, 0;10;110, WORDS",
    "a.txt, not;not in;c++;*;[;|;->, WORDS",
    "a.txt, http://a.example;http://b.example, WORDS",
    "a.txt, graph;digraph;strict, WORDS"
  })
  void theFormatComesFromTheExtensionOrElseTheContent(String name, String lines, Format format)
      throws InputException {
    Document document = read(name, lines.replace(';', '\n'));
    assertThat(document.format()).isEqualTo(format);
    assertThat(document.warnings()).isEmpty();
  }

  @Test
  void aNamedFormatOverridesTheExtension() throws InputException {
    Document document = read(LanguageReader.defaults().withFormat(Format.WORDS), "a.regex", "a*");
    assertThat(accepted(document, "a", "a*")).containsExactly("a*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "(aa)*",
        "[0-9]\n\\w\nif",
        "<?xml version=\"1.0\"?>\n<structure>",
        "digraph {\n}",
        "# made by hand\n@NFA-explicit\n%Initial q0",
        "msd_2\n0 1\n0 -> 0",
        "S -> a S b",
        "q0 q1 a\nq1"
      })
  void textThatMayBeSomethingElseIsNotTakenForAWordList(String text) {
    assertThat(refusal("a.txt", text)).contains("--format");
  }

  @Test
  void aFewLinesThatLookLikePatternsAreWorthAWarning() throws InputException {
    assertThat(warnings(read("a.txt", "if\nelse\n[a-z]+\n")))
        .singleElement()
        .asString()
        .startsWith("a.txt:3:");
  }

  @Test
  void bytesThatAreNotUtf8AreRefusedByLine() {
    assertThat(refusal("a", "a\r\nb\r\ncafé\n".getBytes(ISO_8859_1)))
        .startsWith("a:3: byte 0xe9 is not UTF-8");
    assertThat(refusal("a", new byte[] {'a', '\n', (byte) 0xD0})).startsWith("a:2: byte 0xd0");
    assertThat(refusal("a", "a\n".getBytes(UTF_16))).contains("UTF-16");
    assertThat(refusal("a", "a\n".getBytes(UTF_16LE))).contains("UTF-16");
    assertThat(refusal("a", "a\n\0")).startsWith("a:2: ").contains("binary");
  }

  @Test
  void aFileIsReadAndAFolderOrAMissingFileIsNamed(@TempDir Path folder) throws IOException {
    LanguageReader reader = LanguageReader.defaults().withAlphabet(SymbolSet.of("z"));
    Path file = folder.resolve("a.txt");
    assertThatThrownBy(() -> reader.read(file)).hasMessage(file + ": no such file");
    assertThatThrownBy(() -> reader.read(folder)).hasMessage(folder + ": is a folder, not a file");
    Files.writeString(file, "ab\n");
    assertThat(reader.read(file).language().alphabet()).isEqualTo(SymbolSet.of("a", "b", "z"));
  }

  @Test
  void damagedTextGivesALanguageOrAnInputException() {
    Random random = new Random(1);
    List<String> names = List.of("a.att", "a.regex", "a.words", "a");
    List<String> texts =
        List.of("0\t1\ta\ta\t0.5\n1\t2\t<eps>\t@0@\n2\t1\n", "(a|b)*[c-e]{2}\n\\d+\n");
    String damage = "\t\n\r 019.-@\\(é";
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder text = new StringBuilder(texts.get(random.nextInt(2)));
      for (int edit = 0; edit < 3; edit++) {
        int at = random.nextInt(text.length());
        text.replace(
            at, at + random.nextInt(3), "" + damage.charAt(random.nextInt(damage.length())));
      }
      String name = names.get(random.nextInt(4));
      try {
        assertThat(read(name, text.toString()).language()).isNotNull();
      } catch (InputException e) {
        assertThat(e.diagnostic().source()).isEqualTo(name);
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 1999);
  }
}
