package org.convexlang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** The source of a class in the unnamed package that has a {@code main} method. */
record JavaProgram(String className, String source) {
  /** Wraps a snippet, which may use the packages that the library guide says it leaves out. */
  static JavaProgram ofStatements(String snippet) {
    String source =
        """
        import java.io.*; import java.nio.file.*;
        import java.time.*;
        import java.util.*;
        import org.convexlang.*;
        import org.convexlang.io.*;
        %s
        public class Snippet {
          public static void main(String[] arguments) throws Exception {
        %s
          }
        }
        """;
    return new JavaProgram(
        "Snippet",
        source.formatted(
            snippet.lines().filter(line -> line.startsWith("import ")).collect(joining("\n")),
            snippet.lines().filter(line -> !line.startsWith("import ")).collect(joining("\n"))));
  }

  /** Compiles the program into the folder, runs it, and returns what it printed. */
  String run(Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve(className + ".java"), source);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-proc:none", "-encoding", "UTF-8", file.toString());
    assertThat(status).as("javac said: %s", errors).isZero();

    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader
          .loadClass(className)
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8);
  }
}
