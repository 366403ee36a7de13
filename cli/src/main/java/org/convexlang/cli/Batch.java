package org.convexlang.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.convexlang.Options;

/**
 * Checks inputs side by side, and hands out their outcomes in the order given. Once the calling
 * thread is interrupted, it hands out what was found until then.
 */
final class Batch implements AutoCloseable {
  /** How many inputs each thread may be ahead of the one that is printed next. */
  private static final int READ_AHEAD = 8;

  /** How long interrupted searches get to hand in a witness whose count they were still after. */
  private static final long GRACE_NANOS = 500_000_000;

  private final List<Input> inputs;
  private final InputOptions reader;
  private final List<Question> questions;
  private final ProgressLine progress;
  private final int width;
  private final Options alone;
  private final Options beside;
  private final Workers workers;

  /** The checks of the inputs from {@link #position} on that have been started. */
  private final Deque<Check> started = new ArrayDeque<>();

  private int position;
  private boolean isInterrupted;

  Batch(
      List<Input> inputs,
      InputOptions reader,
      List<Question> questions,
      Options options,
      int threads,
      ProgressLine progress) {
    this.inputs = inputs;
    this.reader = reader;
    this.questions = questions;
    this.progress = progress;
    this.width = Math.min(threads, inputs.size());
    this.alone = options.withThreads(threads);
    // Together, the checks get the threads and the half of the heap that one would have alone.
    long share = Runtime.getRuntime().maxMemory() / 2 / width;
    this.beside =
        options
            .withThreads(threads / width)
            .withMaxMemory(Math.min(share, options.maxMemory().orElse(share)));
    this.workers = new Workers(inputs.size(), width);
  }

  boolean hasNext() {
    return position < inputs.size();
  }

  boolean isInterrupted() {
    return isInterrupted;
  }

  Outcome next() {
    if (!isInterrupted) {
      try {
        finishFirst();
      } catch (InterruptedException e) {
        isInterrupted = true;
        windDown();
      }
    }
    progress.erase();
    Check check = started.isEmpty() ? check(inputs.get(position), alone) : started.remove();
    position++;
    return check.outcome();
  }

  private void finishFirst() throws InterruptedException {
    // What cannot be read a second time has only one attempt, so that one is made alone.
    while (width > 1
        && started.size() / READ_AHEAD < width
        && position + started.size() < inputs.size()
        && inputs.get(position + started.size()).isRepeatable()) {
      started.add(check(inputs.get(position + started.size()), beside));
      workers.start(started.getLast());
    }
    if (!started.isEmpty()) {
      await(started.element());
      if (!started.element().lackedMemory()) {
        return;
      }
      for (Check other : started) {
        await(other);
      }
    }
    Check check =
        started.isEmpty() ? check(inputs.get(position), alone) : started.remove().again(alone);
    started.addFirst(check);
    workers.start(check);
    await(started.element());
  }

  private Check check(Input input, Options options) {
    return new Check(input, reader, questions, options);
  }

  private void await(Check check) throws InterruptedException {
    for (long wait = 0; !check.await(wait); wait = ProgressLine.PERIOD_NANOS) {
      // Standard input may be someone typing on the very line that would be drawn over.
      if (progress.isDue() && (check.isRead() || !check.input().isStandardInput())) {
        String place = inputs.size() > 1 ? "[" + (position + 1) + "/" + inputs.size() + "] " : "";
        progress.show(place + check.activity() + "  " + check.input().title());
      }
    }
  }

  private void windDown() {
    workers.stop();
    long deadline = System.nanoTime() + GRACE_NANOS;
    try {
      for (Check check : started) {
        if (check.isRead()) {
          check.await(deadline - System.nanoTime());
        }
      }
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    workers.stop();
    progress.erase();
  }
}
