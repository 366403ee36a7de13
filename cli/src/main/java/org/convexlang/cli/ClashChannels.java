package org.convexlang.cli;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.convexlang.Channel;
import org.convexlang.ClashTest;
import org.convexlang.io.ChannelReader;
import org.convexlang.io.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the transducers that {@code --by channel:FILE} names, each of them once. */
final class ClashChannels {
  static final String PREFIX = "channel:";

  private final Flags flags;
  private final Terminal terminal;
  private final Map<String, ClashTest> testOfFile = new HashMap<>();
  private @Nullable ChannelReader reader;

  ClashChannels(Flags flags, Terminal terminal) {
    this.flags = flags;
    this.terminal = terminal;
  }

  /** Returns whether the name of a test is a channel's. Only the file's name has a case. */
  static boolean isChannel(String name) {
    return name.regionMatches(/* ignoreCase= */ true, 0, PREFIX, 0, PREFIX.length());
  }

  /** Returns whether an option applies to a transducer that the command line names. */
  static boolean heeds(ReaderOption option, Flags flags) {
    return Set.of(ReaderOption.ENCODING, ReaderOption.EPSILON, ReaderOption.SYMBOLS)
            .contains(option)
        && flags.all().stream()
            .anyMatch(
                given ->
                    given.isOf(ClashOptions.BY)
                        && given.value().toLowerCase(Locale.ROOT).contains(PREFIX));
  }

  ClashTest test(String name) throws InputException {
    String file = name.substring(PREFIX.length());
    if (file.isEmpty() || file.equals("-")) {
      throw flags.misuse(ClashOptions.BY, "channel: takes the name of a transducer's file");
    }
    ClashTest test = testOfFile.get(file);
    if (test == null) {
      Channel channel =
          reader().read(path(ClashOptions.BY, file), warning -> terminal.warn(List.of(warning)));
      test = ClashTest.channel(file, channel);
      testOfFile.put(file, test);
    }
    return test;
  }

  private ChannelReader reader() throws InputException {
    if (reader == null) {
      ChannelReader made = ChannelReader.defaults();
      for (String name : flags.values(ReaderOption.ENCODING.flag)) {
        made = made.withEncoding(charset(name));
      }
      for (String label : flags.values(ReaderOption.EPSILON.flag)) {
        made = made.withEpsilon(label);
      }
      for (String file : flags.values(ReaderOption.SYMBOLS.flag)) {
        made = made.withSymbolTable(path(ReaderOption.SYMBOLS.flag, file));
      }
      reader = made;
    }
    return reader;
  }

  private Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw flags.misuse(ReaderOption.ENCODING.flag, "unknown encoding '" + name + "'");
    }
  }

  private Path path(Flag flag, String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw flags.misuse(flag, "not a file name in this locale: " + e.getReason());
    }
  }
}
