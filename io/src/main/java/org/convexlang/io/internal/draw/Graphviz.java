package org.convexlang.io.internal.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Comparators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.io.OutputException;

/**
 * Has Graphviz's {@code dot} lay pictures out as SVG. The property {@code convex.dot} may name it.
 */
public final class Graphviz {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  /** A search that has used up the time still gets its drawing, if that is quickly made. */
  private static final Duration GRACE = Duration.ofMillis(700);

  private Graphviz() {}

  /**
   * Returns an SVG document for each graph, all from one process.
   *
   * @throws OutputException if Graphviz is missing, fails or takes over a minute
   * @throws LimitException if the time of the options is up before that
   */
  public static List<String> toSvg(List<String> graphs, Options options) throws IOException {
    Path folder = Files.createTempDirectory("convex");
    List<Path> files = Stream.of("in", "out", "errors").map(folder::resolve).toList();
    try {
      Files.writeString(files.get(0), String.join("\n", graphs));
      run(
          new ProcessBuilder(System.getProperty("convex.dot", "dot"), "-Tsvg")
              .redirectInput(files.get(0).toFile())
              .redirectOutput(files.get(1).toFile())
              .redirectError(files.get(2).toFile()),
          options);
      // Comments and titles hold only internal names, and the DOCTYPE an address.
      String text =
          Files.readString(files.get(1))
              .replaceAll("(?s)<!--.*?-->\n?|<title>.*?</title>\n?|<!DOCTYPE.*?>\n?", "");
      List<String> documents = List.of(text.split("(?=<\\?xml )"));
      if (documents.size() != graphs.size() || !text.contains("</svg>")) {
        String errors = new String(Files.readAllBytes(files.get(2)), UTF_8);
        String said = errors.lines().findFirst().orElse("no message");
        throw new OutputException("Graphviz could not lay the drawing out: " + said);
      }
      return documents;
    } finally {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
      Files.delete(folder);
    }
  }

  private static void run(ProcessBuilder command, Options options) throws OutputException {
    Duration allowed = Comparators.max(GRACE, options.timeout().orElse(PATIENCE));
    Process process;
    try {
      process = command.start();
    } catch (IOException e) {
      throw new OutputException("drawing needs Graphviz: install it, so that dot is on the PATH");
    }
    try {
      if (!process.waitFor(Comparators.min(allowed, PATIENCE).toMillis(), TimeUnit.MILLISECONDS)) {
        if (allowed.compareTo(PATIENCE) < 0) {
          throw new LimitException(Limit.TIME);
        }
        throw new OutputException(
            "Graphviz took over a minute", "draw fewer states with {maxStates}");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LimitException(Limit.INTERRUPTED);
    } finally {
      process.destroyForcibly();
    }
  }
}
