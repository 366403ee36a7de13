package org.convexlang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;

/** One run of the command within the test's process. */
record Run(int status, String out, String err) {
  static Run run(InputStream in, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(in, out, err, arguments);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a command line that has no space within an argument. */
  static Run run(String input, String line) {
    String[] arguments = line.isEmpty() ? new String[0] : line.split(" ");
    return run(new ByteArrayInputStream(input.getBytes(UTF_8)), arguments);
  }

  static Run run(String line) {
    return run("", line);
  }
}
