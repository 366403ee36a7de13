package org.convexlang.io;

import java.util.Locale;
import java.util.StringJoiner;

/** A way to write a language in a file. Later releases may add formats. */
public enum Format {
  /** One {@code java.util.regex} pattern a line; the language is their union. */
  REGEX,
  /** One word a line. */
  WORDS,
  /** An acceptor in the AT&amp;T text format of OpenFst, foma and HFST. */
  ATT;

  /**
   * Returns the format with this name, in either case.
   *
   * @throws IllegalArgumentException if there is none; the message lists the names
   */
  public static Format parse(String name) {
    StringJoiner names = new StringJoiner(", ");
    for (Format format : values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
      names.add(format.toString());
    }
    throw new IllegalArgumentException("unknown format '" + name + "'; the formats are " + names);
  }

  /** Returns the name in lower case, such as {@code att}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
