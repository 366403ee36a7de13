package org.convexlang.cli;

import java.io.IOException;
import java.util.List;
import org.convexlang.Decision;
import org.convexlang.cli.InputOptions.Loaded;

/** What {@code convex check} writes to standard output, one input at a time. */
interface Report {
  void results(Input input, Loaded loaded, List<Decision> decisions) throws IOException;

  /** Records an input that has no results. The message is already on standard error. */
  default void error(Input input, String message) throws IOException {}
}
