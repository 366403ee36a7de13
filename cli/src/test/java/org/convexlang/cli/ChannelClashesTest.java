package org.convexlang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChannelClashesTest {
  private static final String A_TO_B = "0 0 a a\n0 0 b b\n0 1 a b\n1 1 a a\n1 1 b b\n1\n";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String channel(String text) throws IOException {
    return "channel:" + file("Noise.att", text);
  }

  private static Run run(String input, String... arguments) {
    return Run.run(new ByteArrayInputStream(input.getBytes(UTF_8)), arguments);
  }

  private static Run onWords(String words, String test, String... more) {
    return run(
        words,
        Stream.concat(Stream.of("clashes", "--format", "words", "-", "--by", test), Stream.of(more))
            .toArray(String[]::new));
  }

  @Test
  void eachReportSaysWhichTextBecomesWhich() throws IOException {
    String test = channel(A_TO_B);
    Run run = onWords("ab\naa\n", test + ",hamming:1," + test);
    assertThat(run.out())
        .contains(test + ":\n  \"aa\" (line 2) can become \"ab\" (line 1)\n", "2 clashes");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isEqualTo(1);
    assertThat(onWords("ab\naa\n", test, "--to", "lines").out())
        .contains("<stdin>:1: warning: \"ab\" can come from \"aa\" (line 2), by " + test);
    assertThat(onWords("ab\naa\n", test, "--to", "sarif").out()).contains("can come from");
    assertThat(onWords("ab\naa\nbb\n", test, "--limit", "1").out()).contains("cut short after 1");
    assertThat(onWords("ab\naa\n", test, "--ordered").status()).isZero();
    assertThat(onWords("ab\naa\n", test, "--last-wins").out()).contains("Line 1 can never win");
  }

  @Test
  void aCodeIsTestedAgainstItself() throws IOException {
    String test = channel(A_TO_B);
    assertThat(run("", "clashes", "--self", "--by", test, "-e", "(aa|bb)*").status()).isZero();
    assertThat(run("", "clashes", "--self", "--by", test, "-e", "a*b*").out())
        .contains("\"a\" (entry 1) can become \"b\" (entry 1)");
  }

  @Test
  void aBaselineDoesNotExcuseTheOtherDirection() throws IOException {
    String test = channel(A_TO_B);
    String known = file("known.json", onWords("aa\nab\n", test, "--json").out());
    assertThat(onWords("ab\naa\n", test, "--baseline", known).status()).isZero();
    channel(A_TO_B.replace("0 1 a b", "0 1 b a"));
    assertThat(onWords("ab\naa\n", test, "--baseline", known).status()).isEqualTo(1);
  }

  @Test
  void symbolsThatDoNotMeetGetAWarning() throws IOException {
    assertThat(onWords("aa\nac\n", channel(A_TO_B)).err())
        .contains("<stdin>:2: this entry has a symbol that the channel cannot read");
    String tokens = channel("0 0 go go\n0 0 stop stop\n0 1 go stop\n1\n");
    assertThat(onWords("go go\ngo stop\n", tokens).err()).contains("other symbols", "--separator");
    Run run = onWords("go go\ngo stop\n", tokens, "--separator", " ");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void theLabelForEpsilonAndTheSymbolTableApplyToTheChannel() throws IOException {
    String test = channel("0 0 1 1\n0 1 2 0\n1\n");
    assertThat(onWords("12\n1\n", test).err()).contains("Noise.att:2:", "--epsilon '0'");
    assertThat(onWords("12\n1\n", test, "--epsilon", "0").status()).isEqualTo(1);
    String table = file("t.syms", "<eps> 0\na 1\nb 2\n");
    assertThat(onWords("ab\na\n", test, "--symbols", table).out()).contains("can become \"a\"");
  }

  @Test
  void aBadTransducerIsBadInput() throws IOException {
    Run run = onWords("a\nb\n", channel("0 1 a b\n1 2 a\n"));
    assertThat(run.err()).contains("Noise.att:2: this arc has no output");
    assertThat(run.status()).isEqualTo(2);
    assertThat(onWords("a\nb\n", "channel:" + folder.resolve("none")).err())
        .contains("no such file");
    assertThat(onWords("a\nb\n", "channel:").err()).contains("the name of a transducer's file");
  }

  @Test
  void aTransducerGivenAsALanguagePointsToTheTest() throws IOException {
    assertThat(run("", "check", file("t.att", A_TO_B)).err()).contains("--by channel:FILE");
    assertThat(run("", "check", file("t.fado", "@Transducer 1\n0 a b 1\n")).err())
        .contains("--by channel:FILE");
  }
}
