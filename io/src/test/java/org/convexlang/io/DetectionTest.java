package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.io.Samples.read;
import static org.convexlang.io.Samples.refusal;
import static org.convexlang.io.Samples.texts;
import static org.convexlang.io.Samples.warnings;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.convexlang.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which texts are lists of words, which are refused, and which guesses are said aloud. */
class DetectionTest {
  private static final String PROGRAM =
      "def area(side):\n    total = square(side)\n\n    return total\n";

  static Stream<Arguments> textsThatHoldNoLanguage() {
    return Stream.of(
        arguments("a program", PROGRAM),
        arguments("a program", "#include <math.h>\n\nint twice(int n);\nint half(int n);\n"),
        arguments("a program", "let trees = [\n  'oak',\n  'ash'\n]\n"),
        arguments("a program", "tool: tool.o\n\t$(CC) -o $@ tool.o\n\nclean:\n\trm -f $(OBJ)\n"),
        arguments("a program", "(defun twice (n)\n  (* 2 (abs n)))\n"),
        arguments("a configuration", "# Who may knock.\nallow all\n\n# How long.\nwait ten\n"),
        arguments("a configuration", "rotation\n{\n  weekly\n  compress\n}\n"),
        arguments("a configuration", "# Nothing is set here.\n\n# wait ten\n#quiet\n"),
        arguments("a log", "May 1 10:00:01 pump on\nready\n\nMay 1 10:00:09 pump off\nidle\n"),
        arguments(
            "prose",
            """
            The ferry leaves at dawn, and those who miss it must
            wait a day. Nobody on the island seems to mind this

            Tickets are sold on board as they always have been.
            """),
        arguments("prose", "渡轮在黎明时分出发，错过的人必须再等一天。岛上没有人介意。\n\n船票在船上出售，一直以来都是如此，从未改变。\n"));
  }

  @ParameterizedTest
  @MethodSource("textsThatHoldNoLanguage")
  void aTextThatHoldsNoLanguageIsRefusedUnlessTheFormatIsNamed(String genre, String text)
      throws InputException {
    for (String name : List.of("notes", "notes.bak")) {
      assertThat(refusal(name, text)).contains("looks like " + genre, "withFormat(WORDS)");
    }
    assertThat(texts(read(LanguageReader.defaults().withFormat(Format.WORDS), "notes", text)))
        .isNotEmpty();
  }

  @Test
  void aListsExtensionOutweighsTheLayoutButNotTheStatements() throws InputException {
    assertThat(refusal("a.txt", PROGRAM)).startsWith("a.txt:1: this looks like a program");
    assertThat(warnings(read("a.txt", "# East\nNew York\n\n# West\nSan Diego\n")))
        .anyMatch(warning -> warning.contains("withFormat(WORDS)"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "St. Louis\nFrankfurt (Oder)\nWashington, D.C.\nRio de Janeiro\nOslo\n",
        "let the cat out of the bag\nonce in a very blue moon or so\nbreak a leg\n",
        "https://a.example/x/y\nhttps://a.example/x#z\n/usr/bin\nC:\\Program Files\n",
        "{\n}\n;\n/*\n*/\n//\n#\n->\n&&\n",
        ">5\n<5\n>10\n<10\n",
        "import\nelse if\n#include\n#pragma once\nreturn\nGROUP BY\n",
        "hunter2\np@ss;\nlet=me\n$ecret\n#1fan\nqwerty\n12345\n",
        "git commit --amend\ngit log -p\nGET /users\n",
        "#red\n#green\n#ffffff\n",
        "<s>\n</s>\n##ing\n&amp;\n",
        "北京\nНижний Новгород\nनई दिल्ली\n"
      })
  void aRealListIsReadQuietlyHoweverTidy(String list) throws InputException {
    for (String text :
        List.of(list, list.replace("\n", "\r\n"), "\n" + list.replace("\n", " \n"))) {
      Document document = read("a.txt", text);
      assertThat(texts(document)).containsExactlyElementsOf(list.lines().toList());
      assertThat(document.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a.lst", "a.DIC", "a.txt.gz", "v1.2/list", "<stdin>"})
  void singleWordsUnderAListsExtensionOrNoneAreReadQuietly(String name) throws InputException {
    assertThat(read(name, "oak\nash\n").warnings()).isEmpty();
  }

  @Test
  void anyOtherListIsReadWithOneWarningThatNamesTheFormat() throws InputException {
    assertThat(warnings(read("a.dat", "oak\nash\n")))
        .singleElement()
        .asString()
        .contains(".dat", "withFormat(WORDS)");
    assertThat(warnings(read("a", "oak\nred ash\n"))).singleElement().asString().startsWith("a:2:");
    assertThat(read("a.dat", "oak\nash\n[a-z]\n").warnings()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"oak,ash,elm\n", "oak;ash", "oak\tash\n", "oak ash elm\n"})
  void oneRowIsNotSilentlyOneWord(String text) throws InputException {
    assertThat(warnings(read("a.txt", text))).singleElement().asString().contains("withFormat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"out", "a.js", "a.yaml", "a.toml", "a.conf", "a.rtf", "a.fq", "a.tar"})
  void aWrittenListOpensWhateverItsNameAndItsWords(String name, @TempDir Path folder)
      throws IOException {
    for (List<String> words :
        List.of(
            List.of("oak", "ash"),
            List.of("int n;", "while (n) {", "def f(n):", "#include <a.h>"),
            List.of("# one thing", "# another thing"),
            List.of("up:", "down:", "note: this", "left", "right", "---"),
            List.of("#!/bin/sh", "#!/usr/bin/env perl"),
            List.of("BZh91AY", "%PDF-1.4", "HOA:", "dfa"),
            List.of(
                "the ferry leaves at dawn, and those who miss it must",
                "wait a day. Nobody on the island seems to mind this"))) {
      Path file = folder.resolve(name);
      LanguageWriter.of(Format.WORDS).write(Language.words(words), file);
      assertThat(texts(LanguageReader.defaults().read(file)))
          .as(Files.readString(file))
          .containsExactlyInAnyOrderElementsOf(words);
    }
  }

  @Test
  void aWrittenListThatLooksLikeAProgramGetsAWarning() throws InputException {
    assertThat(warnings(read("a.txt", "#include <a.h>\nint n;\n")))
        .singleElement()
        .asString()
        .contains("looks like a program", "withFormat(WORDS)");
  }

  @Test
  void settingsForAListAreEvidenceButDoNotSilenceAStrongLikeness() throws InputException {
    LanguageReader plain = LanguageReader.defaults();
    for (LanguageReader reader :
        List.of(plain.withColumn(1), plain.withSeparator(" "), plain.withPatterns())) {
      assertThat(read(reader, "a.dat", "oak tree\nash tree\n").warnings()).isEmpty();
      assertThat(warnings(read(reader, "a", PROGRAM)))
          .anyMatch(warning -> warning.matches(".*looks like a program.*withFormat"));
      assertThat(warnings(read(reader, "a", "trees:\n  - oak\n")))
          .anyMatch(warning -> warning.contains("looks like YAML"));
    }
    assertThat(warnings(read(plain.withSeparator(" "), "a", "@DFA 1\n0 a 1\n")))
        .anyMatch(warning -> warning.contains("looks like fado"));
    assertThat(read(plain.withSeparator("->"), "a", "A -> B\nB -> A -> C\n").warnings()).isEmpty();
  }

  @Test
  void aShortNoteIsNotSilentlyAList() throws InputException {
    String note = "Ferry\n=====\n\nThe boat to the island now leaves from\nPier 2 at dawn.\n";
    assertThat(warnings(read("a.txt", note))).singleElement().asString().contains("withFormat");
  }

  @Test
  void shortSentencesAndShortBlocksAreNotSilentlyAList() throws InputException {
    assertThat(warnings(read("a.txt", "Dear all.\nThe ferry is late.\nBring a coat.\n")))
        .singleElement()
        .asString()
        .contains("withFormat");
    assertThat(refusal("a.txt", "build:\n\tcc\n\ntidy:\n\trm a\n")).contains("withFormat");
  }

  @Test
  void aConfigurationUnderJsonsOwnExtensionGetsOneWarning() throws InputException {
    assertThat(warnings(read("a.json", "{\"title\": \"x\", \"routes\": {\"/a\": {}}}")))
        .singleElement()
        .asString()
        .contains("withFormat(JSON)", "withPath");
    assertThat(read("a.json", "{\"ctrl+x\": \"cut\"}").warnings()).isEmpty();
  }

  @Test
  void aGuessThatDropsIndentationMayNotReplaceItsFile() throws InputException {
    assertThat(read("a.in", "go\n  on\nstop\n").isPartial()).isTrue();
    assertThat(read("a.in", "go\n\nstop\n").isPartial()).isFalse();
  }

  @Test
  void aTableOfSentencesIsATable() throws InputException {
    String table =
        "oak\tIt grows slowly. Some of them live for ages\n\n"
            + "ash\tIt burns well. Few of them are left in the woods\n";
    assertThat(refusal("a", table)).contains("withColumn");
    assertThat(read(LanguageReader.defaults().withColumn(1), "a", table).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 20 7\n2 40 9\n",
        "colour -> color\ncentre -> center\n",
        "{\"name\": \"tool\", \"private\": true}\n",
        "> Are you coming\nYes we shall be there\n"
      })
  void aFormatThatIsToldFromWeakSignsIsNamedAsAGuess(String text) throws InputException {
    assertThat(warnings(read("a.txt", text))).anyMatch(warning -> warning.contains("withFormat"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"S -> ab\n", "start -> go rest\nrest -> stop\n", "{\"oak\": 0, \"ash\": 1}\n"})
  void aFormatThatIsToldFromStrongSignsIsReadQuietly(String text) throws InputException {
    assertThat(read("a.out", text).warnings()).isEmpty();
  }

  @Test
  void theFinalStateOfALongAutomatonMayLieBeyondTheSample() throws InputException {
    byte[] text = ("0 0 a\n".repeat(500) + "0\n").getBytes(UTF_8);
    assertThat(LanguageReader.defaults().read(new ByteArrayInputStream(text), "a").warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {">one\nACGT$\n", ">one\nN{4}AC\n>two\nN{4}GT\n", ">p\n1 MKV\n>q\n1 MLL\n"})
  void recordsWithOddSequencesAreFastaAndNeverWords(String text) {
    assertThat(refusal("a.fa", text)).startsWith("a.fa:2: ").contains("no letter of a sequence");
  }
}
