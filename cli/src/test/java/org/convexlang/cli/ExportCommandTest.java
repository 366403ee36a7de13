package org.convexlang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.cli.Run.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
  @Test
  void theExtensionOfTheOutputNamesItsFormat(@TempDir Path folder) {
    Path file = folder.resolve("dfa.jff");
    assertThat(run("export -e (a|aa)* --minimal -o " + file)).isEqualTo(new Run(0, "", ""));
    assertThat(run("export " + file + " --to att").out()).isEqualTo("0\t0\ta\ta\n0\n");
  }

  @Test
  void aProductIsDrawnOrWrittenAsItsOffendingWords() {
    assertThat(run("export -e a|ab|b --product prefix-free --to words").out()).isEqualTo("ab\n");
    Run excerpt = run("export -e a{99}|a --product prefix-free --max-nodes 9 --to dot");
    assertThat(excerpt.out()).contains("An excerpt");
    assertThat(excerpt.err()).contains("too large to draw");
  }

  @Test
  void aWordListKeepsItsOrder() {
    assertThat(run("1,pear\n2,fig\n", "export - --column 2 --to words").out())
        .isEqualTo("pear\nfig\n");
  }

  @Test
  void aWordListThatLosesPartOfTheAlphabetSaysSo() {
    assertThat(run("export -e a --alphabet b --to words").err()).contains("no word has b");
  }

  @ParameterizedTest
  @CsvSource({
    "-e a* --to words, 2, infinite",
    "-e a --to walnut, 2, expected words",
    "-e a, 2, --to",
    "-e a -e b --to att, 2, one input",
    "-e ( --to att, 2, unclosed group",
    "-e [ab]*a[ab]{9} --minimal --max-states 9 --to att, 3, state limit"
  })
  void aFailureLeavesTheOldFile(String arguments, int status, String cause, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("old"), "precious");
    Run run = run("export " + arguments + " -o " + file);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(cause);
    assertThat(file).hasContent("precious");
  }
}
