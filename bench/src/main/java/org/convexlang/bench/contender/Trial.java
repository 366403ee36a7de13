package org.convexlang.bench.contender;

/** The work that is timed. */
public interface Trial {
  /** Restores, outside the timing, whatever a run changes. It is called before each run. */
  default void reset() {}

  /**
   * Returns a letter for each question: {@code H} holds, {@code F} fails, {@code ?} unknown, and
   * {@code f} where Convex found a witness and left finiteness unknown.
   */
  String run();
}
