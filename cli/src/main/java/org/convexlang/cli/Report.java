package org.convexlang.cli;

import java.io.IOException;

/** What {@code convex check} writes to standard output, one input at a time. */
interface Report {
  void results(Outcome outcome) throws IOException;

  /** Records an input that has no results. The message is already on standard error. */
  default void error(Input input, String message) throws IOException {}
}
