package org.convexlang.io.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.convexlang.internal.text.SymbolSpelling;
import org.convexlang.io.internal.text.Xml;

/** Puts text into HTML. */
final class Html {
  private Html() {}

  /** Returns text that a browser shows as it is, with its control characters spelled out. */
  static String text(String text) {
    return Xml.escape(SymbolSpelling.visible(text));
  }

  /** Returns a file that is packed beside this class. */
  static String resource(String name) throws IOException {
    try (InputStream stream = Objects.requireNonNull(Html.class.getResourceAsStream(name))) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }
}
