package org.convexlang.io.internal.formats;

import org.convexlang.Language;
import org.convexlang.io.Format;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Ties each format to its reader and its extensions. A switch loads only the reader in use. */
public final class Registry {
  private Registry() {}

  /** Reads the text in the format, and leaves any warnings with the text. */
  public static Language read(Format format, Text text, Settings settings) throws InputException {
    return switch (format) {
      case REGEX -> RegexReader.read(text);
      case WORDS -> WordsReader.read(text);
      case ATT -> AttReader.read(text, settings);
    };
  }

  static @Nullable Format ofExtension(String extension) {
    return switch (extension) {
      case "regex", "regexp", "re" -> Format.REGEX;
      case "words" -> Format.WORDS;
      case "att" -> Format.ATT;
      default -> null;
    };
  }
}
