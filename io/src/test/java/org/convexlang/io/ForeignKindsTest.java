package org.convexlang.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.io.Samples.read;
import static org.convexlang.io.Samples.refusal;
import static org.convexlang.io.Samples.texts;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of file that are known and not read. */
class ForeignKindsTest {
  private static final String CERTIFICATE = "-----BEGIN CERTIFICATE-----\n" + "A".repeat(64) + "\n";

  static Stream<Arguments> kindsOfText() {
    return Stream.of(
        arguments("YAML", "# Trees\nforest:\n  oak: 3\n"),
        arguments("YAML", "---\nname: oak\nage: 3\n"),
        arguments("YAML", "- name: oak\n  age: 3\n"),
        arguments("YAML", "name: wood\ntrees:\n- oak\n"),
        arguments("OpenAPI", "swagger: '2.0'\npaths:\n  /trees: {}\n"),
        arguments("TOML", "year = 1\n\n[wood.north]\ntree = \"oak\"\n"),
        arguments("INI", "; Trees\n[wood]\ntree=oak\n"),
        arguments("RTF", "{\\rtf1\\ansi oak\\par ash}"),
        arguments("HOA", "HOA: v1\nStart: 0\n--BODY--\n--END--\n"),
        arguments("HOA", "HOA: v1 States: 1 --BODY-- --END--\n"),
        arguments("TAF", "mealy {x} { p [initial] { x / y -> p } }\n"),
        arguments("FASTQ", "@one\nGG.A\n+one\n##!I\n"),
        arguments("FASTQ", "@one\nGGA\nTTA\n+\nIIIIII\n"),
        arguments("SAM", "@HD\tVN:1.6\n"),
        arguments("GenBank", "LOCUS       X1   12 bp    DNA\nORIGIN\n"),
        arguments("foma", "##foma-net 1.0##\n##props##\n1 1 2\n"),
        arguments("XML", "<?xml version=\"1.0\"?>\n<trees/>\n"),
        arguments("HTML", "<div>\n  <img src=\"oak.png\">\n</div>\n"),
        arguments("Markdown", "# Trees\n\nSee [the list](trees.txt).\n"),
        arguments("Markdown", "* oak\n* ash\n"),
        arguments("PDF", "%PDF-1.4\n1 0 obj\n<< >>\nendobj\n"),
        arguments("PostScript", "%!PS-Adobe-3.0\n%%Pages: 1\nshowpage\n"),
        arguments("LaTeX", "\\documentclass{book}\n\\begin{document}\noak\n"),
        arguments("manual page", ".TH OAK 1\n.SH NAME\n"),
        arguments("patch", "--- a/trees\n+++ b/trees\n@@ -1 +1 @@\n-oak\n+ash\n"),
        arguments("certificate", CERTIFICATE),
        arguments("certificate", "# For oak\n" + CERTIFICATE),
        arguments("certificate", "subject=CN = Oak\n" + CERTIFICATE),
        arguments("certificate", "Oak Root\n========\n" + CERTIFICATE),
        arguments("script", "#!/bin/sh\necho oak\n"));
  }

  @ParameterizedTest
  @MethodSource("kindsOfText")
  void aKindOfTextIsRefusedByNameUnlessTheFormatIsNamed(String kind, String text)
      throws InputException {
    for (String name : List.of("a", "a.txt")) {
      assertThat(refusal(name, text)).startsWith(name + ":1: ").contains(kind, "withFormat(WORDS)");
    }
    assertThat(texts(read(LanguageReader.defaults().withFormat(Format.WORDS), "a", text)))
        .isNotEmpty();
  }

  @Test
  void anExtensionNamesTheKindOfATextThatIsRefusedAnyway() {
    assertThat(refusal("a.yml", "oak: 3\nash: 4\n")).contains("YAML");
    assertThat(refusal("a.toml", "oak = 3\nash = 4\n")).contains("TOML");
  }

  @ParameterizedTest
  @CsvSource({
    "425a6835314159265359ff, bzip2",
    "fd377a585a00, xz",
    "28b52ffd00, zstd",
    "504b03041400, zip",
    "377abcaf271c00, 7z",
    "255044462d312e370a25e2e3, PDF",
    "d6fdb27e00, fstprint"
  })
  void aKindOfBinaryFileIsRefusedByName(String bytes, String kind) {
    assertThat(refusal("a.words", HexFormat.of().parseHex(bytes))).contains("binary", kind);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ustar\00000", "ustar  \0"})
  void aTarArchiveIsToldByTheMiddleOfItsHeader(String signature) {
    assertThat(refusal("a", "oak" + "\0".repeat(254) + signature)).contains("a tar archive");
  }

  @Test
  void theLettersOfASignatureMayBeAPartOfAWord() throws InputException {
    byte[] list = ("é".repeat(255) + "\nmustard\n").getBytes(ISO_8859_1);
    LanguageReader reader = LanguageReader.defaults().withEncoding(ISO_8859_1);
    assertThat(texts(reader.read(new ByteArrayInputStream(list), "a"))).contains("mustard");
    assertThat(texts(read("a", "BZh91AY\ncafé\n"))).contains("BZh91AY");
  }
}
