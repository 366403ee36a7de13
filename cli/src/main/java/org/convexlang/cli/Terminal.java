package org.convexlang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.List;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.JsonReport;
import org.convexlang.io.LineReport;
import org.convexlang.io.SarifReport;
import org.convexlang.io.TextReport;

/**
 * The three standard streams. Both outputs are UTF-8, whatever the locale, and erase the progress
 * line before they write.
 */
final class Terminal {
  static final Flag JSON =
      Flag.of(Flag.Use.SWITCH, "--json", "Print the result as one line of JSON.");

  private final InputStream in;
  private final OutputStream bytes;
  private final Writer out;
  private final PrintStream err;
  private final ProgressLine progress;

  /** Progress is shown only if {@code err} is the process's own standard error. */
  Terminal(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.err = new PrintStream(err, true, UTF_8);
    this.progress = new ProgressLine(err.equals(System.err) ? this.err : null);
    this.bytes =
        new FilterOutputStream(out) {
          @Override
          public void write(byte[] results, int start, int length) throws IOException {
            progress.erase();
            this.out.write(results, start, length);
          }
        };
    this.out = new OutputStreamWriter(bytes, UTF_8);
  }

  InputStream in() {
    return in;
  }

  ProgressLine progress() {
    return progress;
  }

  JsonReport json() {
    return JsonReport.to(bytes).naming(new FlagHints());
  }

  LineReport lines() {
    return LineReport.to(out, gap -> warn(List.of(gap)));
  }

  SarifReport sarif() {
    return SarifReport.to(bytes).naming(new FlagHints());
  }

  TextReport text() {
    return TextReport.to(out).naming(new FlagHints());
  }

  Writer out() {
    return out;
  }

  /**
   * Writes one line to standard error. It may quote the input, so control characters are escaped.
   */
  void complain(String message) {
    progress.erase();
    err.print(TextReport.visible(message) + "\n");
  }

  void warn(List<Diagnostic> warnings) {
    for (Diagnostic warning : warnings) {
      complain("convex: warning: " + FlagHints.of(warning));
    }
  }

  /** Says that an option has no effect, and why, if it was given. None is dropped in silence. */
  void warnIfGiven(Flags flags, Flag flag, String reason) {
    if (flags.has(flag)) {
      complain("convex: warning: " + flag.name() + " has no effect, since " + reason);
    }
  }

  /** Says in one line what went wrong where the input is not at fault. */
  static String describe(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      return "out of memory; give Java a larger heap, as with JAVA_OPTS=-Xmx8g";
    }
    return "internal error, please report it: " + fault;
  }
}
