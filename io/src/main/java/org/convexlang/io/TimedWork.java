package org.convexlang.io;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.convexlang.Limit;
import org.convexlang.LimitException;

/**
 * Holds a reading or a writing to a time limit. The work runs on a thread of its own, because
 * neither a stream that blocks nor another library's parser or exporter looks at a clock.
 */
final class TimedWork {
  private TimedWork() {}

  static <T> T read(Duration timeout, Callable<T> reading) throws InputException {
    return within(timeout, InputException.class, reading);
  }

  /** Writes to {@code out} until the time is up. Nothing reaches it after this method has ended. */
  static void write(Duration timeout, OutputFile.Contents contents, Writer out) throws IOException {
    try (Gate gate = new Gate(out)) {
      within(
          timeout,
          IOException.class,
          () -> {
            contents.writeTo(gate);
            return gate;
          });
    }
  }

  private static <T, E extends IOException> T within(
      Duration timeout, Class<E> fault, Callable<T> work) throws E {
    if (timeout.isZero()) {
      throw new LimitException(Limit.TIME);
    }
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "convex-io");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new LimitException(Limit.TIME);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LimitException(Limit.INTERRUPTED);
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNull(e.getCause());
      Throwables.throwIfInstanceOf(cause, fault);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException("the work throws no other checked exception", e);
    } finally {
      // The interrupt ends work that nobody waits for any more.
      task.cancel(true);
    }
  }

  /** Passes text on until it is closed, and leaves the writer behind it open. */
  private static final class Gate extends Writer {
    private final Writer out;
    private boolean isClosed;

    Gate(Writer out) {
      this.out = out;
    }

    @Override
    public synchronized void write(char[] text, int start, int length) throws IOException {
      if (isClosed) {
        throw new LimitException(Limit.TIME);
      }
      out.write(text, start, length);
    }

    @Override
    public synchronized void flush() throws IOException {
      if (!isClosed) {
        out.flush();
      }
    }

    @Override
    public synchronized void close() {
      isClosed = true;
    }
  }
}
