package org.convexlang.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.convexlang.Decision;
import org.convexlang.Limit;
import org.convexlang.Options;
import org.convexlang.Progress;
import org.convexlang.ProgressListener;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.cli.Outcome.Reading;
import org.convexlang.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to read an input and decide its properties. Another thread may ask at any time how
 * far it is, and take what it has found.
 */
final class Check implements Runnable, ProgressListener {
  private final Input input;
  private final InputOptions inputs;
  private final List<Property> properties;
  private final Options options;
  private final AtomicReferenceArray<@Nullable Answer> decisions;
  private final CountDownLatch finished = new CountDownLatch(1);

  /** Held only while the attempt runs, since inputs that wait to be printed must be small. */
  private volatile @Nullable Loaded loaded;

  private volatile @Nullable Reading reading;
  private volatile @Nullable Progress progress;
  private volatile @Nullable Throwable fault;

  Check(Input input, InputOptions inputs, List<Property> properties, Options options) {
    this.input = input;
    this.inputs = inputs;
    this.properties = properties;
    this.options = options;
    this.decisions = new AtomicReferenceArray<>(properties.size());
  }

  /** Returns a second attempt, which has this one's findings to show if it is interrupted. */
  Check again(Options wider) {
    Check second = new Check(input, inputs, properties, wider);
    second.reading = reading;
    for (int i = 0; i < decisions.length(); i++) {
      Answer answer = decisions.get(i);
      if (answer != null && answer.verdict() != Verdict.UNKNOWN) {
        second.decisions.set(i, answer);
      }
    }
    return second;
  }

  @Override
  public void run() {
    try {
      for (Decision decision : read().decideAll(properties, options.withListener(this))) {
        onDecision(decision);
      }
    } catch (InputException | RuntimeException | Error e) {
      // An interrupt closes a file that is being read, which is no fault of the input.
      if (!Thread.currentThread().isInterrupted()) {
        fault = e;
      }
    } finally {
      loaded = null;
      finished.countDown();
    }
  }

  private Loaded read() throws InputException {
    Loaded read = inputs.load(input);
    loaded = read;
    reading = new Reading(read.format(), read.alphabet(), read.warnings());
    return read;
  }

  @Override
  public void onProgress(Progress latest) {
    progress = latest;
  }

  @Override
  public void onDecision(Decision decision) {
    int index = properties.indexOf(decision.property());
    if (decision.verdict() != Verdict.UNKNOWN || decisions.get(index) == null) {
      decisions.set(index, Answer.of(decision, Objects.requireNonNull(loaded)));
    }
  }

  Input input() {
    return input;
  }

  boolean isRead() {
    return reading != null;
  }

  /** Waits at most this long, and returns whether the attempt is over. */
  boolean await(long nanos) throws InterruptedException {
    return finished.await(nanos, TimeUnit.NANOSECONDS);
  }

  boolean lackedMemory() {
    for (Answer answer : answers()) {
      if (answer.limit() == Limit.MEMORY) {
        return true;
      }
    }
    return fault instanceof OutOfMemoryError;
  }

  /** Says in a few words what is going on. */
  String activity() {
    if (!isRead()) {
      return "reading";
    }
    int decided = 0;
    for (int i = 0; i < decisions.length(); i++) {
      decided += decisions.get(i) == null ? 0 : 1;
    }
    String count = properties.size() > 1 ? decided + " of " + properties.size() + " decided, " : "";
    Progress latest = progress;
    return count + (latest == null ? "searching" : ProgressLine.describe(latest));
  }

  /** Returns what has been found so far, with the rest as interrupted. */
  Outcome outcome() {
    Throwable cause = fault;
    if (cause == null) {
      // The answers are taken first, so that none is ever seen without its reading.
      List<Answer> answers = answers();
      return new Outcome(input, reading, answers, null);
    }
    String message =
        cause instanceof InputException bad
            ? bad.diagnostic().toString()
            : input.name() + ": " + Terminal.describe(cause);
    return new Outcome(input, reading, List.of(), message);
  }

  private List<Answer> answers() {
    List<Answer> answers = new ArrayList<>();
    for (int i = 0; i < properties.size(); i++) {
      Answer answer = decisions.get(i);
      answers.add(answer != null ? answer : Answer.interrupted(properties.get(i)));
    }
    return answers;
  }
}
