package org.convexlang.io;

import java.util.List;
import org.convexlang.Language;

/** What a {@link LanguageReader} found in one input. Immutable. */
public final class Document {
  private final Format format;
  private final Language language;
  private final List<Diagnostic> warnings;

  Document(Format format, Language language, List<Diagnostic> warnings) {
    this.format = format;
    this.language = language;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the format in which the input was read, whether named or detected. */
  public Format format() {
    return format;
  }

  /** Returns the language that the input describes. */
  public Language language() {
    return language;
  }

  /** Returns the places where the input may not mean what its author thinks. */
  public List<Diagnostic> warnings() {
    return warnings;
  }
}
