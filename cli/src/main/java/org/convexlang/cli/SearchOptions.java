package org.convexlang.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convexlang.Engine;
import org.convexlang.Limit;
import org.convexlang.Options;
import org.convexlang.cli.Flag.Use;

/** The arguments that limit a search and choose its engine and threads. */
final class SearchOptions {
  static final List<Flag> LIMITS =
      List.of(
          Flag.of(Use.SINGLE, "--timeout SECONDS", "Limit the time to decide each input."),
          Flag.of(Use.SINGLE, "--max-states N", "Limit the states of each search."),
          Flag.of(
              Use.SINGLE,
              "--max-memory SIZE",
              "Limit the memory of each search, as in 512m or 2g."));

  static final List<Flag> ENGINES =
      List.of(
          Flag.of(
              Use.SINGLE,
              "--max-length N",
              "Seek a grammar's witnesses up to this length. By default, 16."),
          Flag.of(
              Use.SINGLE,
              "--engine ENGINE",
              "auto (the default), graph (JGraphT) or packed (arrays)."),
          Flag.of(
              Use.SINGLE,
              "--threads N",
              "Work on this many threads. By default, one for each processor."));

  private SearchOptions() {}

  static Options of(Flags flags) {
    Options options = Options.defaults();
    String seconds = flags.value("--timeout");
    if (seconds != null) {
      BigDecimal nanos = amount(seconds, "s?").movePointRight(9);
      options =
          options.withTimeout(
              Duration.ofNanos(
                  positive(nanos, flags, "--timeout", "number of seconds, such as 30 or 0.5")));
    }
    if (flags.has("--max-states")) {
      options = options.withMaxStates(flags.count("--max-states", 0));
    }
    String size = flags.value("--max-memory");
    if (size != null) {
      options =
          options.withMaxMemory(
              positive(bytes(size), flags, "--max-memory", "size, such as 512m or 2g"));
    }
    return options
        .withMaxLength(
            (int) Math.min(flags.count("--max-length", options.maxLength()), Integer.MAX_VALUE))
        .withEngine(flags.choice("--engine", Engine.values(), Engine.AUTO));
  }

  /** Returns the options for a command that works on the main thread, in several calls. */
  static Options watched(Flags flags, Terminal terminal) {
    Options options = of(flags);
    return options
        .withThreads(1)
        .withListener(new Stopwatch(options.timeout().orElse(null), terminal.progress()));
  }

  static int threads(Flags flags) {
    long threads = flags.count("--threads", Runtime.getRuntime().availableProcessors());
    return (int) Math.min(threads, Integer.MAX_VALUE);
  }

  /** Says which limit was reached, and what lifts it. */
  static String describe(Limit limit) {
    return switch (limit) {
      case TIME -> "the time limit was reached (see --timeout)";
      case STATES -> "the state limit was reached (see --max-states)";
      case MEMORY -> "the memory limit was reached (see --max-memory, and -Xmx in JAVA_OPTS)";
      case LENGTH -> "that is undecidable for grammars";
      case INTERRUPTED -> "the search was interrupted";
    };
  }

  private static BigDecimal bytes(String size) {
    String unit = size.toLowerCase(Locale.ROOT).replaceAll("[^kmgt]", "");
    int power = unit.isEmpty() ? 0 : "kmgt".indexOf(unit) + 1;
    return amount(size, "([kmgt]i?)?b?").multiply(BigDecimal.valueOf(1L << (10 * power)));
  }

  /**
   * Returns the number before the unit, or zero, which no limit takes, if the text is malformed.
   */
  private static BigDecimal amount(String text, String unit) {
    Matcher number = Pattern.compile("(?i)(\\d+\\.?\\d*|\\.\\d+)" + unit).matcher(text);
    return number.matches() ? new BigDecimal(number.group(1)) : BigDecimal.ZERO;
  }

  private static long positive(BigDecimal amount, Flags flags, String name, String expected) {
    if (amount.signum() == 0) {
      throw flags.misuse(
          name + ": expected a positive " + expected + ", found '" + flags.value(name) + "'");
    }
    return amount.setScale(0, RoundingMode.UP).min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
  }
}
