package org.convexlang.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convexlang.Engine;
import org.convexlang.Options;

/** The arguments that limit a search and choose its engine and threads. */
final class SearchOptions {
  static final Flag TIMEOUT =
      Flag.single(
          "--timeout SECONDS",
          "Give up on an input after this many seconds, such as 30 or 0.5. The time for"
              + " reading and printing counts too.");
  static final Flag MAX_STATES =
      Flag.single("--max-states N", "Give up a search that needs more than N states.");
  static final Flag MAX_MEMORY =
      Flag.single(
          "--max-memory SIZE",
          "Give up if one input's searches need more than this much memory, such as"
              + " 512m or 2g.");
  static final Flag MAX_LENGTH =
      Flag.single(
          "--max-length N",
          "For a grammar, look for witnesses of up to N symbols. The default is 16.");
  static final Flag ENGINE =
      Flag.single(
          "--engine ENGINE",
          "Choose how to search: graph uses JGraphT, and packed uses compact arrays."
              + " The default, auto, chooses for you.");
  static final Flag THREADS =
      Flag.single("--threads N", "Work on N threads. By default, there is one for each processor.");

  static final List<Flag> LIMITS = List.of(TIMEOUT, MAX_STATES, MAX_MEMORY);
  static final List<Flag> ENGINES = List.of(MAX_LENGTH, ENGINE, THREADS);

  private SearchOptions() {}

  static Options of(Flags flags) {
    Options options = Options.defaults();
    String seconds = flags.value(TIMEOUT);
    if (seconds != null) {
      BigDecimal nanos = amount(seconds, "s?").movePointRight(9);
      options =
          options.withTimeout(
              Duration.ofNanos(
                  positive(nanos, flags, TIMEOUT, "number of seconds, such as 30 or 0.5")));
    }
    if (flags.has(MAX_STATES)) {
      options = options.withMaxStates(flags.count(MAX_STATES, 0));
    }
    String size = flags.value(MAX_MEMORY);
    if (size != null) {
      options =
          options.withMaxMemory(
              positive(bytes(size), flags, MAX_MEMORY, "size, such as 512m or 2g"));
    }
    return options
        .withMaxLength(flags.smallCount(MAX_LENGTH, options.maxLength()))
        .withThreads(flags.smallCount(THREADS, Runtime.getRuntime().availableProcessors()))
        .withEngine(flags.choice(ENGINE, Engine.values(), Engine.AUTO));
  }

  /**
   * Returns the options for a command that works on the main thread. Their clock is running, so all
   * its calls, its reading and its printing have one deadline.
   */
  static Options watched(Flags flags, Terminal terminal) {
    return of(flags).withThreads(1).withListener(terminal.progress()).startingNow();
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

  private static long positive(BigDecimal amount, Flags flags, Flag flag, String expected) {
    if (amount.signum() == 0) {
      throw flags.misuse(
          flag, "expected a positive " + expected + ", found '" + flags.value(flag) + "'");
    }
    return amount.setScale(0, RoundingMode.UP).min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
  }
}
