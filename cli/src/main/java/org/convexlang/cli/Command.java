package org.convexlang.cli;

import java.io.IOException;
import java.util.List;

/** A subcommand of {@code convex}. {@link Commands} lists them. */
interface Command {
  /**
   * What the command takes, and the rest of its help.
   *
   * @param operands stands for the arguments that belong to no option, unless they are files
   */
  record Usage(
      String synopsis, String description, String operands, List<Flag> flags, String footer) {
    Usage(String synopsis, String description, List<Flag> flags, String footer) {
      this(synopsis, description, Flags.FILE, flags, footer);
    }
  }

  Usage usage();

  Status run(Flags flags, Terminal terminal) throws IOException;
}
