package org.convexlang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.cli.Run.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  /** Its minimal DFA has 128 states, and it fails no property on a short word. */
  private static final String HARD = "[ab]*a[ab]{6}";

  /**
   * The words whose length is 0, or is no multiple of some prime up to 53. So every witness against
   * prefix-convexity has over 10¹⁹ letters, and no search can end.
   */
  static final String ENDLESS =
      IntStream.of(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53)
          .mapToObj(prime -> "|(a{" + prime + "})*a{1," + (prime - 1) + "}")
          .collect(Collectors.joining());

  @Test
  void aTimeoutLeavesAHardInputUnknownAndExitsWithThree() {
    Run run = run("check --json -p prefix-convex --engine graph --timeout 0.05 -e " + ENDLESS);
    assertThat(run.out()).contains("\"verdict\": \"unknown\"", "\"limit\": \"time\"");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run("check -p prefix-convex --engine graph --timeout 0.01 -e " + ENDLESS).out())
        .contains("? prefix-convex is unknown: the time limit was reached (see --timeout)");
  }

  @Test
  void aWitnessFromAListNamesItsLines() {
    String list = "1\tnot\n\n2\tin\n3\tnote\n";
    assertThat(run(list, "check - --column 2 -p prefix-free").out())
        .contains("\"not\" is from line 1, and \"note\" is from line 4.");
    assertThat(run(list, "check - --column 2 -p prefix-free --json").out())
        .contains("\"lines\": {\"v\": [1], \"w\": [4]}");
  }

  @Test
  void aGrammarsAnswersSayWhatIsNotProved() {
    Run run = run("S -> aSb | ab", "check - --json --max-length 9 -p prefix-free,subword-free");
    assertThat(run.out()).contains("\"limit\": \"length\", \"searched\": 9}", "\"minimal\": false");
    assertThat(run.status()).isOne();
    assertThat(run("S -> aSb | ab", "check - -p prefix-free").status()).isEqualTo(3);
    assertThat(run("S -> aSb | ε", "check - -p uniquely-decodable,maximal-prefix-free").out())
        .contains(
            "uniquely-decodable is unknown", "maximal-prefix-free fails: the language is not free");
    assertThat(run("S -> aSb | ab", "export - --to att").err())
        .contains("needs a regular language");
  }

  @Test
  void codesHaveTheirOwnWitnessesInJson() {
    assertThat(run("check -e a|aa -p uniquely-decodable --json").out().replace('"', '\''))
        .contains("'witness': {'w': ['a', 'a'], 'factorisations': [[['a'], ['a']], [['a', 'a']]]}");
    assertThat(run("check -e 0|10 -p maximal-prefix-code --json").out().replace('"', '\''))
        .contains("'maximal-prefix-free', 'verdict': 'fails'", "'witness': {'w': ['1', '1']}");
    assertThat(run("check -e 0|10|11 -p maximal-prefix-free").status()).isZero();
    assertThat(run("check -e 0|01 -p maximal-prefix-free").out())
        .contains("the language is not free", "is a prefix of");
  }

  @Test
  void aRelationOfOnesOwnGetsItsFourKinds() {
    assertThat(run("check -e ab|b --relation first=dropkeep* --json").out())
        .contains("first-convex", "first-closed", "first-free", "converse-first-closed")
        .doesNotContain("prefix");
    assertThat(run("check -e ab|b --relation dropkeep* -p free").status()).isOne();
    assertThat(run("check -e ab|b --relation keep*skip").err()).contains("at position 6");
  }

  @Test
  void aPatternOrAnAlphabetInAnotherNotationIsNotSilentlyMisread() {

    assertThat(run("check -e a+ε").err()).contains("--syntax textbook");
    assertThat(run("check -e [[:digit:]]").err()).contains("POSIX");
    assertThat(run("check -e 0 --alphabet {0,1} --alphabet [a-c]").out())
        .contains("alphabet 0,1,a-c)");
  }

  @Test
  void oneOfSeveralAutomataIsPicked() {
    String two = "@DFA 1\n0 a 1\n@DFA 0\n0 a 0\n";
    assertThat(run(two, "check -").err()).contains("holds 2 automata", "--pick");
    assertThat(run(two, "check - --pick 1 -p prefix-free").status()).isZero();
    assertThat(run(two, "check - --pick 2 -p prefix-free").status()).isOne();
  }

  @Test
  void withNoPropertyNamedItPrintsTheTableAndAFailureIsNoError() {
    Run run = run("check -e a|aaa");
    assertThat(run.out())
        .startsWith(
            """
            a|aaa  (regex; alphabet a)

                          convex      closed      free        converse-closed
              prefix      ✗ almost    ✗ almost    ✗ almost    ✗ no
              suffix      ✗ almost    ✗ almost    ✗ almost    ✗ no
              factor      ✗ almost    ✗ almost    ✗ almost    ✗ no
              subword     ✗ almost    ✗ almost    ✗ almost    ✗ no

              almost: no, but with only finitely many witnesses

            ✗ prefix-convex fails, with finitely many witnesses (almost)
            ✗ suffix-convex fails, with finitely many witnesses (almost)
            ✗ factor-convex fails, with finitely many witnesses (almost)
            ✗ subword-convex fails, with finitely many witnesses (almost)
              "a" is a prefix, suffix, factor and subword of "aa", as that is of "aaa", and only the middle one is not in the language.
                w  aaa
                v  ^^
                u  ^

            ✗ prefix-closed fails, with finitely many witnesses (almost)
            """)
        .contains("subword of \"aa\", but only the shorter is in the language.");
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
  }

  @Test
  void onlyPropertiesWithTheSameWordsShareAWitness() {
    assertThat(run("check -e a|ab|cca -p prefix-free,suffix-free,factor-free").out())
        .contains("\"a\" is a prefix and factor of \"ab\"", "\"a\" is a suffix of \"cca\"");
  }

  @Test
  void resultsAndWarningsAreTheSameAtAnyThreadCount(@TempDir Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("check", "--threads", "1", "-e", HARD));
    for (int i = 1; i <= 40; i++) {
      Path words = Files.writeString(folder.resolve(i + ".words"), "b\nb\n" + "ab".repeat(i));
      arguments.addAll(List.of(words.toString(), "-e", i % 9 == 0 ? "(" : "a{" + i + "}b*"));
    }
    Run serial = run(InputStream.nullInputStream(), arguments.toArray(String[]::new));
    arguments.set(2, "3");
    assertThat(run(InputStream.nullInputStream(), arguments.toArray(String[]::new)))
        .isEqualTo(serial);
    assertThat(serial.err().lines().filter(line -> !line.contains("convex clashes"))).hasSize(44);
  }

  @Test
  void anInterruptKeepsWhatWasFoundAndLeavesTheRestUnknown() {
    Thread caller = Thread.currentThread();
    InputStream stalled =
        new InputStream() {
          @Override
          public int read() throws IOException {
            caller.interrupt();
            try {
              new CountDownLatch(1).await();
            } catch (InterruptedException e) {
              Thread.currentThread().interrupt();
            }
            throw new InterruptedIOException();
          }
        };
    Run run = run(stalled, "check", "--json", "-p", "prefix-free", "-e", "a", "-", "-e", "b");
    assertThat(run.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"holds\""),
            line -> assertThat(line).contains("\"unknown\"", "\"limit\": \"interrupted\""),
            line -> assertThat(line).contains("\"b\"", "\"limit\": \"interrupted\""));
    assertThat(run.status()).isEqualTo(130);
  }

  @Test
  void aNamedPropertyThatFailsShowsItsWitnessAndExitsWithOne() {
    assertThat(
            run(
                "not\nnot in\n",
                "check - --format words -p prefix-code,suffix-free -p prefix-free"))
        .isEqualTo(
            new Run(
                1,
                """
                <stdin>  (2 words: "not", "not in"; alphabet ␣,i,n,o,t)

                ✗ prefix-free fails, with finitely many witnesses (almost)
                  "not" is a prefix of "not in", and both are in the language.
                    w  not␣in
                    v  ^^^
                  "not" is from line 1, and "not in" is from line 2.

                ✓ suffix-free holds
                """,
                ""));
  }

  @Test
  void jsonGivesVerdictFinitenessEngineAndWitness() {
    assertThat(run("check --json --engine graph -e a|abc -p prefix-convex -p suffix-free").out())
        .isEqualTo(
            """
            {"input": "a|abc", "format": "regex", \
            "results": [{"property": "prefix-convex", "verdict": "fails", \
            "witnesses": "finite", "engine": "graph", "route": "graph", \
            "witness": {"u": ["a"], "v": ["a", "b"], "w": ["a", "b", "c"]}}, \
            {"property": "suffix-free", "verdict": "holds", "witnesses": "none", "engine": "graph", \
            "route": "graph"}]}
            """);
  }

  @Test
  void jsonEscapesWhatCouldBreakTheLineOrSteerATerminal() {
    assertThat(run("\"\\\u001B\u2028é😀\n", "check --json --format words -p prefix-closed -").out())
        .contains(
            "\"w\": [\"\\\"\", \"\\\\\", \"\\u001b\", \"\\u2028\", \"é\", \"\\ud83d\\ude00\"]");
  }

  @Test
  void aLongWitnessIsWholeInJsonAndAPowerInText() {
    String line = "check -p prefix-free -e b|ba{9000}";
    assertThat(run(line + " --json").out())
        .contains("\"w\": [\"b\"" + ", \"a\"".repeat(9000) + "]");
    assertThat(run(line).out()).contains("\"ba⁹⁰⁰⁰\"");
  }

  @Test
  void inputsAreAnsweredInOrderAndABadOneDoesNotStopTheRest(@TempDir Path folder)
      throws IOException {
    String bad = Files.writeString(folder.resolve("bad.att"), "0 1 a\n1 x b\n").toString();
    String good = Files.writeString(folder.resolve("good.txt"), "a\nab\n").toString();
    Run run =
        run(
            InputStream.nullInputStream(),
            "check",
            "--json",
            bad,
            "-e",
            "(",
            good,
            "-p",
            "prefix-free");
    assertThat(run.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"error\": ", "bad.att:2: expected a state number"),
            line -> assertThat(line).startsWith("{\"input\": \"(\", \"error\": \"-e: "),
            line -> assertThat(line).contains("good.txt\", \"format\": \"words\", \"entries\": "));
    assertThat(run.err().lines()).hasSize(2).first().asString().startsWith(bad + ":2: ");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aLimitGivesUnknownWithItsNameAndExitsWithThree() {
    String line = "check -p subword-convex --max-states 10 -e " + HARD;
    Run json = run(line + " --json");
    assertThat(json.out()).contains("\"verdict\": \"unknown\"", "\"limit\": \"states\"");
    assertThat(json.status()).isEqualTo(3);
    assertThat(run(line).out()).contains("? subword-convex is unknown: the state limit");
  }

  @Test
  void badInputOutranksAFailureWhichOutranksUnknown() {
    assertThat(ExitStatus.UNKNOWN.and(ExitStatus.FAILS).and(ExitStatus.DONE).code()).isEqualTo(1);
    assertThat(ExitStatus.BAD_INPUT.and(ExitStatus.FAILS).and(ExitStatus.UNKNOWN).code())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "check -p ideal -e a+, 0",
    "check -p ideal -e a+ --alphabet ab, 1",
    "check -p ideal --alphabet b -, 1",
    "check -p ideal -, 0",
    "check -p prefix-free -e -p, 0",
    "check -p prefix-free -e check, 0",
    "check -p prefix-free --regex=@a|@ab, 1",
    "check -p prefix-free -e a --timeout 60.5 --max-memory 1GiB --max-states 99999999999999999999, 0"
  })
  void theStatusFollowsTheArguments(String line, int status) {
    assertThat(run("0 1 a\n1 1 a\n1\n", line).status()).isEqualTo(status);
  }

  @Test
  void warningsGoToStandardErrorWithControlCharactersEscaped() {
    Run run = run("a\u001B[2J\na\u001B[2J\n", "check -p prefix-free --format words -");
    assertThat(run.err())
        .startsWith("convex: warning: <stdin>:2: the word 'a\\x{1B}[2J' is repeated\n")
        .contains("U+001B")
        .doesNotContain("\u001B")
        .endsWith(ClashesCommand.POINTER + "\n");
    assertThat(run.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "'', name a command",
    "chekc, Did you mean check",
    "check, no input",
    "check -e, needs a pattern",
    "check - -, only once",
    "check -e a --jsno, --jsno",
    "check -e a -p prefix-fre, prefix-fre",
    "check -e a --format xml, 'regex, words, att'",
    "check -e a --engine fast, --engine",
    "check -e a --threads 0, --threads",
    "check -e a --timeout 0, --timeout",
    "check -e a --timeout NaN, --timeout",
    "check -e a --max-states 1.5, --max-states",
    "check -e a --max-memory 2mg, --max-memory",
    "check -e a --alphabet z-a, backwards",
    "check -e \uFFFD, locale"
  })
  void misuseIsExplainedAndExitsWithTwo(String line, String explanation) {
    Run run = run(line);
    assertThat(run.err()).startsWith("convex: ").contains(explanation, "--help");
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "--help, convex check -e",
    "check -h, Exit status",
    "--version, convex",
    "check -V, convex"
  })
  void helpAndVersionGoToStandardOutput(String line, String expected) {
    Run run = run(line);
    assertThat(run.out()).contains(expected);
    assertThat(run.status()).isZero();
  }

  @Test
  void runningOutOfMemoryWhileReadingIsOneLineAndTheNextInputIsAnswered() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            throw new OutOfMemoryError();
          }
        };
    Run run = run(endless, "check", "-", "-e", "a", "-p", "prefix-free");
    assertThat(run.err()).startsWith("<stdin>: out of memory").hasLineCount(1);
    assertThat(run.out()).contains("prefix-free holds");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void resultsThatCannotBeWrittenAreAnError() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(InputStream.nullInputStream(), full, err, "check", "-e", "a")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("cannot write", "No space left");
  }
}
