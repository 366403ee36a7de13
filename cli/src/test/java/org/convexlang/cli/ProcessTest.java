package org.convexlang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own can show. Each test waits for output, and never for a time. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // So that a fault ends it.
class ProcessTest {
  private static final String ERASE = "\r\u001B[K";

  private Process process;

  @AfterEach
  void stop() {
    if (process != null) {
      process.destroyForcibly();
    }
  }

  @ParameterizedTest
  @CsvSource({"INT, 2", "TERM, 15"})
  void aSignalPrintsWhatWasFoundAndLeavesTheRestUnknown(String signal, int number)
      throws Exception {
    assumeFalse(isIgnored(number), "a child inherits that the signal is ignored");
    // Standard input stays open, so the process cannot end before the signal comes.
    start(
        "check --json -p prefix-convex --engine graph -e a -e " + CheckCommandTest.ENDLESS + " -");
    BufferedReader out = process.inputReader(UTF_8);
    assertThat(out.readLine()).contains("\"verdict\": \"holds\"");

    new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid()).start().waitFor();
    assertThat(out.lines())
        .hasSize(2)
        .allMatch(line -> line.contains("\"verdict\": \"unknown\""))
        .allMatch(line -> line.contains("\"limit\": \"interrupted\""));
    assertThat(process.waitFor()).isEqualTo(128 + number);
  }

  @Test
  void theProgressLineNamesTheInputAndIsErasedBeforeItsResult() throws Exception {
    start("check -p prefix-free -e a /dev/stdin");
    Reader screen = process.inputReader(UTF_8);
    StringWriter shown = new StringWriter();
    while (!shown.toString().contains("reading  /dev/stdin")) {
      int next = screen.read();
      assertThat(next).as("the output ended: %s", shown).isNotNegative();
      shown.write(next);
    }
    try (Writer in = process.outputWriter(UTF_8)) {
      in.write("b\n");
    }
    screen.transferTo(shown);

    assertThat(shown.toString())
        .containsPattern("\\d+ s  \\[2/2] reading  /dev/stdin")
        .endsWith(ERASE + "\n/dev/stdin  (1 word: \"b\"; alphabet b)\n\n✓ prefix-free holds\n");
    assertThat(process.waitFor()).isZero();
  }

  /** Starts the command as the launcher does in a terminal, with both outputs on one screen. */
  private void start(String line) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Dconvex.terminal=" + !line.contains("--json"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(line.split(" ")));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("TERM", "xterm");
    // Java would announce these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    process = builder.start();
  }

  /** A shell makes its background jobs ignore Ctrl-C. */
  private static boolean isIgnored(int signal) throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("SigIgn:"))
        .map(line -> Long.parseUnsignedLong(line.substring("SigIgn:".length()).strip(), 16))
        .anyMatch(mask -> (mask >> (signal - 1) & 1) != 0);
  }
}
