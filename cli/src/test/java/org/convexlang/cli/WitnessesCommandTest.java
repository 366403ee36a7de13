package org.convexlang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.cli.Run.run;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WitnessesCommandTest {
  private static final String LIST = "do\ndone\ncat\ndon\n";

  @Test
  void warningsGoIntoTheJsonAndNameFlags() {
    for (String command : new String[] {"witnesses", "check"}) {
      assertThat(run("a,b;c\nd,e;f\n", command + " - --json --column 1 -p prefix-free").out())
          .contains("\"warnings\": [\"<stdin>: the columns are split by ';'")
          .endsWith("choose with --delimiter\"]}\n");
    }
  }

  @Test
  void aListHasEveryClashWithItsLines() {
    Run run = run(LIST, "witnesses - -p prefix-free");
    assertThat(run.status()).isOne();
    assertThat(run.out())
        .endsWith(
            """
            ✗ prefix-free fails, with 2 offending words

              "don" (line 4) has the prefix "do" (line 1)
              "done" (line 2) has the prefixes "do" (line 1), "don" (line 4)
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "-e a -p prefix-free ~ 0 ~ {'count': '0', 'property': 'prefix-free', 'verdict': 'holds', 'format': 'regex', 'witnesses': []}",
        "-e a|ab|ac -p prefix-free --limit 1 ~ 1 ~ {'count': '2', 'property': 'prefix-free', 'verdict': 'fails', 'format': 'regex', 'witnesses': [{'v': ['a'], 'w': ['a', 'b']}]}",
        "-e a+ -p prefix-free --limit 0 ~ 1 ~ {'count': 'infinite', 'property': 'prefix-free', 'verdict': 'fails', 'format': 'regex', 'pump': {'x': ['a'], 'y': ['a'], 'z': ['a']}, 'witnesses': []}",
        "-e [ab]*a[ab]{9} -p factor-convex --max-states 3 ~ 3 ~ {'count': 'unknown', 'property': 'factor-convex', 'verdict': 'unknown', 'format': 'regex', 'witnesses': [], 'limit': 'states'}"
      })
  void jsonHasTheCountAndTheList(String arguments, int status, String json) {
    assertThat(run("witnesses --json " + arguments))
        .isEqualTo(new Run(status, json.replace('\'', '"') + "\n", ""));
  }

  @Test
  void aListOfShorterWordsThatIsCutSaysSo() {
    assertThat(run(LIST, "witnesses - -p prefix-free --shorter 1 --json").out())
        .contains("\"shorter\": [[\"d\", \"o\"]], \"more\": true");
  }
}
