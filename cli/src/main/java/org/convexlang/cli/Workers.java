package org.convexlang.cli;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * The threads that checks run on. Even a lone check has its own, because reading cannot always be
 * interrupted and the main thread must stay free to report. None keeps the process alive.
 */
final class Workers implements ThreadFactory {
  private final @Nullable ExecutorService pool;
  private @Nullable Thread only;

  Workers(int inputs, int threads) {
    pool = inputs > 1 ? Executors.newFixedThreadPool(threads, this) : null;
  }

  @Override
  public Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "convex-check");
    thread.setDaemon(true);
    return thread;
  }

  void start(Check check) {
    if (pool != null) {
      pool.execute(check);
    } else {
      only = newThread(check);
      only.start();
    }
  }

  /** Interrupts what runs, and drops what has not started. */
  void stop() {
    if (pool != null) {
      pool.shutdownNow();
    } else if (only != null) {
      only.interrupt();
    }
  }
}
