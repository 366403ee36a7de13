package org.convexlang.cli;

import java.math.BigInteger;
import java.util.Locale;

/** Writes how many of something there are. */
final class Amounts {
  private Amounts() {}

  /** Returns, for instance, {@code 1 word} or {@code 1,024 words}. */
  static String of(BigInteger count, String noun) {
    return String.format(
        Locale.ROOT, "%,d %s%s", count, noun, count.equals(BigInteger.ONE) ? "" : "s");
  }
}
