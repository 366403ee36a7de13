package org.convexlang.io;

import java.util.OptionalInt;
import org.convexlang.SymbolSet;
import org.convexlang.io.internal.formats.Preview;
import org.convexlang.io.internal.guards.Variables;
import org.jspecify.annotations.Nullable;

/**
 * What was read from an input, for the head of a result. It keeps neither the language nor the
 * entries, so many headings can wait to be reported.
 */
final class Heading {
  private final Format format;

  /** Null unless the input is a list. */
  private final @Nullable Preview preview;

  /** Null for entries that are kept apart, since each has an alphabet of its own. */
  private final @Nullable SymbolSet alphabet;

  /** Stands in the alphabet's place where the symbols are assignments. */
  private final @Nullable Variables variables;

  Heading(Format format, @Nullable Preview preview, @Nullable SymbolSet alphabet) {
    this.variables = null;
    this.format = format;
    this.preview = preview;
    this.alphabet = alphabet;
  }

  Heading(Format format, Variables variables) {
    this.format = format;
    this.preview = null;
    this.alphabet = null;
    this.variables = variables;
  }

  Format format() {
    return format;
  }

  /** Returns the number of entries, repeats included, if the input is a list. */
  OptionalInt entries() {
    return preview == null ? OptionalInt.empty() : OptionalInt.of(preview.count());
  }

  /** Returns, for instance, {@code json, 2 words: "a", "ab"; alphabet a,b}. */
  @Override
  public String toString() {
    String read;
    if (preview == null) {
      read = format.toString();
    } else if (format == Format.WORDS && preview.kind() == Preview.Kind.WORDS) {
      // "3 words" names the format too.
      read = preview.toString();
    } else {
      read = format + ", " + preview;
    }
    if (variables != null) {
      return read + "; " + variables;
    }
    return alphabet == null ? read : read + "; alphabet " + alphabet;
  }
}
