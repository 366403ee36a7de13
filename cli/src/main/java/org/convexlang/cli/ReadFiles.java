package org.convexlang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Knows the files that a command line reads: its inputs, and the value of each option that takes a
 * {@code FILE} other than the output. So a new command or option needs nothing more to be spared.
 */
final class ReadFiles {
  private ReadFiles() {}

  /**
   * Returns the option that reads this file, under any spelling or through any link, or {@link
   * Flag#FILE} if it is read only as an input.
   */
  static Optional<Flag> optionNaming(Path file, Flags flags) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    Command.Usage usage = Objects.requireNonNull(Commands.named(flags.command())).usage();
    List<Flag> readers = new ArrayList<>();
    for (Flag flag : usage.flags()) {
      if (flag.label().equals(Flag.FILE.label())
          && !flag.name().equals(Destination.OUTPUT.name())) {
        readers.add(flag);
      }
    }
    if (usage.operands().equals(Flag.FILE.label())) {
      readers.add(Flag.FILE);
    }
    for (Flag flag : readers) {
      for (String name : flags.values(flag)) {
        if (isSame(file, flag.equals(Flag.FILE) && name.equals("-") ? "/dev/stdin" : name)) {
          return Optional.of(flag);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isSame(Path file, String name) throws IOException {
    try {
      return Files.exists(Path.of(name)) && Files.isSameFile(file, Path.of(name));
    } catch (InvalidPathException e) {
      // The reading of this name will fail, and say why.
      return false;
    }
  }
}
