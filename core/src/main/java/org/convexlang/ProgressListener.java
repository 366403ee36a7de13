package org.convexlang;

/**
 * Hears how a call is going. Its methods run on the threads that do the work, perhaps on several at
 * once, so they should be brief and safe for that. An exception from one of them ends the call.
 */
@FunctionalInterface
public interface ProgressListener {
  /** Called a few times a second by each thread whose work has lasted that long. */
  void onProgress(Progress progress);

  /** Called once for each property that was asked about, as soon as its answer is final. */
  default void onDecision(Decision decision) {}

  /** Called once for each question of any kind, as soon as its result is final. */
  default void onResult(Question question, Result result) {}
}
