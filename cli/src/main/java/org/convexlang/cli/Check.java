package org.convexlang.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.convexlang.Decision;
import org.convexlang.Language;
import org.convexlang.Limit;
import org.convexlang.Options;
import org.convexlang.Progress;
import org.convexlang.ProgressListener;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.cli.InputOptions.Loaded;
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
  private final AtomicReferenceArray<@Nullable Decision> decisions;
  private final CountDownLatch finished = new CountDownLatch(1);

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
      Decision decision = decisions.get(i);
      if (decision != null && decision.verdict() != Verdict.UNKNOWN) {
        second.decisions.set(i, decision);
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
      finished.countDown();
    }
  }

  private Language read() throws InputException {
    Loaded loaded = inputs.load(input);
    reading = new Reading(loaded.format(), loaded.language().alphabet(), loaded.warnings());
    return loaded.language();
  }

  @Override
  public void onProgress(Progress latest) {
    progress = latest;
  }

  @Override
  public void onDecision(Decision decision) {
    int index = properties.indexOf(decision.property());
    if (decision.verdict() != Verdict.UNKNOWN || decisions.get(index) == null) {
      decisions.set(index, decision);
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
    if (latest == null) {
      return count + "searching";
    }
    String subject = latest.property().isPresent() ? latest.property().get().name() : "reducing";
    return count + subject + ", " + ProgressLine.count(latest.states()) + " states";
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
      Decision decision = decisions.get(i);
      answers.add(decision != null ? Answer.of(decision) : Answer.interrupted(properties.get(i)));
    }
    return answers;
  }
}
