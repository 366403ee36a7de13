package org.convexlang.cli;

import java.io.IOException;
import java.util.List;

/** A subcommand of {@code convex}. {@link Commands} lists them. */
interface Command {
  /** What the command takes besides files, and the rest of its help. */
  record Usage(String synopsis, String description, List<Flag> flags, String footer) {}

  Usage usage();

  Status run(Flags flags, Terminal terminal) throws IOException;
}
