package org.convexlang.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A subcommand of {@code convex}. A new one is a class, and a line in {@link Commands}. */
interface Command {
  /**
   * What the command takes, and the rest of its help.
   *
   * @param synopsis what follows the name
   * @param description its first line is the summary in the list of commands
   * @param operands stands for the arguments that belong to no option
   */
  record Usage(
      String name,
      String synopsis,
      String description,
      String footer,
      String operands,
      List<Flag> flags) {

    /** Describes a command that reads languages, and so has the options for that after its own. */
    static Usage reading(
        String name, String synopsis, String description, String footer, Flag... own) {
      return new Usage(name, synopsis, description, footer, Flag.FILE.name(), List.of(own))
          .and(List.of(PropertyOptions.RELATION))
          .and(InputOptions.flags())
          .and(SearchOptions.LIMITS);
    }

    Usage and(List<Flag> more) {
      List<Flag> all = new ArrayList<>(flags);
      all.addAll(more);
      return new Usage(name, synopsis, description, footer, operands, all);
    }
  }

  Usage usage();

  ExitStatus run(Flags flags, Terminal terminal) throws IOException;
}
