package org.convexlang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.cli.Run.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command writes over a file that it reads, but for a new version of a list or an automaton. */
class DestinationTest {
  private static final String WORDS = "car\ncart\ndog\n";

  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report",
        "report --to svg",
        "export --product prefix-free --to words",
        "export --product prefix-free --to dot",
        "export --to svg",
        "export --patterns --to words",
        "repair -p prefix-free --to svg",
        "explain -p suffix-free --write required"
      })
  void aResultThatIsNoVersionOfTheInputNeverReplacesIt(String command) throws IOException {
    Path input = file("list.txt", WORDS);
    Files.createDirectory(folder.resolve("below"));
    for (Path output :
        List.of(
            input,
            folder.resolve("below/../list.txt"),
            Files.createSymbolicLink(folder.resolve("soft.txt"), input),
            Files.createLink(folder.resolve("hard.txt"), input))) {
      for (String files : List.of(input + " -o " + output, output + " -o " + input)) {
        Run run = run(command + " " + files);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("would be lost");
        assertThat(input).hasContent(WORDS);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"export --to att", "repair -p prefix-closed", "report"})
  void aSymbolTableIsNeverReplaced(String command) throws IOException {
    Path model = file("model.att", "0 1 1\n1\n");
    Path symbols = file("model.syms", "<eps> 0\ngo 1\n");
    Path link = Files.createSymbolicLink(folder.resolve("link"), symbols);
    Run run = run(command + " " + model + " --symbols " + symbols + " -o " + link);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--symbols reads this file");
    assertThat(symbols).hasContent("<eps> 0\ngo 1\n");
  }

  @Test
  void aListOrAnAutomatonIsRewrittenInPlace() throws IOException {
    Path list = file("list.txt", WORDS);
    assertThat(run("repair -p prefix-free " + list + " -o " + list).status()).isZero();
    assertThat(list).hasContent("car\ndog\n");
    Path model = file("model.att", "0 1 a\n0 2 a\n1\n2\n");
    assertThat(run("export --minimal " + model + " -o " + model).status()).isZero();
    assertThat(Files.readAllLines(model)).hasSize(2);
  }
}
