package org.convexlang.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.convexlang.Progress;
import org.convexlang.ProgressListener;
import org.convexlang.io.TextReport;
import org.jspecify.annotations.Nullable;

/** One line on standard error that is drawn over and over, and leaves nothing behind. */
final class ProgressLine implements ProgressListener {
  static final long PERIOD_NANOS = 200_000_000;

  private static final long DELAY_NANOS = 1_500_000_000;
  private static final String ERASE = "\r\u001B[K";

  // A line that wrapped could not be erased, so the terminal is told to cut it at its edge.
  private static final String WRAP_OFF = "\u001B[?7l";
  private static final String WRAP_ON = "\u001B[?7h";

  private final @Nullable PrintStream screen;
  private final long startNanos = System.nanoTime();
  private boolean isShown;

  /** Draws on the stream if the process's standard error is a terminal; with null, never. */
  ProgressLine(@Nullable PrintStream screen) {
    this.screen = screen;
  }

  /** Returns whether the work has lasted long enough, and someone is there to see the line. */
  boolean isDue() {
    return screen != null && System.nanoTime() - startNanos >= DELAY_NANOS && Screen.IS_TERMINAL;
  }

  @Override
  public void onProgress(Progress progress) {
    if (isDue()) {
      show(describe(progress));
    }
  }

  void show(String text) {
    long seconds = (System.nanoTime() - startNanos) / 1_000_000_000;
    print(ERASE + WRAP_OFF + seconds + " s  " + TextReport.visible(text) + WRAP_ON);
    isShown = true;
  }

  void erase() {
    if (isShown) {
      print(ERASE);
      isShown = false;
    }
  }

  private void print(String text) {
    if (screen != null) {
      screen.print(text);
      screen.flush();
    }
  }

  static String describe(Progress progress) {
    String subject =
        progress.property().isPresent() ? progress.property().get().name() : "reducing";
    return String.format(Locale.ROOT, "%s, %,d states", subject, progress.states());
  }

  /** A class of its own, so that a short run never asks. */
  private static final class Screen {
    static final boolean IS_TERMINAL = isTerminal();

    /** Java cannot tell this of standard error. The launcher can, and so can Linux. */
    private static boolean isTerminal() {
      if ("dumb".equals(System.getenv("TERM"))) {
        return false;
      }
      try {
        return Boolean.getBoolean("convex.terminal")
            || Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
                .toString()
                .matches("/dev/(pts/|tty).*");
      } catch (IOException | UnsupportedOperationException e) {
        return false;
      }
    }
  }
}
