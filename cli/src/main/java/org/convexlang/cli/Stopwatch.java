package org.convexlang.cli;

import java.time.Duration;
import java.util.OptionalLong;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Progress;
import org.convexlang.ProgressListener;
import org.jspecify.annotations.Nullable;

/** Shows the progress of several calls to the library, and holds them all to one timeout. */
final class Stopwatch implements ProgressListener {
  private final @Nullable Duration timeout;
  private final ProgressLine line;

  /** When the first call that lasted began, which leaves the reading out. */
  private OptionalLong startNanos = OptionalLong.empty();

  Stopwatch(@Nullable Duration timeout, ProgressLine line) {
    this.timeout = timeout;
    this.line = line;
  }

  @Override
  public void onProgress(Progress progress) {
    long now = System.nanoTime();
    startNanos = OptionalLong.of(startNanos.orElse(now - progress.elapsed().toNanos()));
    if (timeout != null && Duration.ofNanos(now - startNanos.getAsLong()).compareTo(timeout) >= 0) {
      throw new LimitException(Limit.TIME);
    }
    if (line.isDue()) {
      line.show(ProgressLine.describe(progress));
    }
  }
}
