package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Stream;
import org.convexlang.Word;

/** Reads text that a test gives in place. */
final class Samples {
  private Samples() {}

  static Document read(LanguageReader reader, String name, String text) throws InputException {
    return reader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), name);
  }

  static Document read(String name, String text) throws InputException {
    return read(LanguageReader.defaults(), name, text);
  }

  static String refusal(String name, String text) {
    return refusal(name, text.getBytes(UTF_8));
  }

  static String refusal(String name, byte[] bytes) {
    return assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> LanguageReader.defaults().read(new ByteArrayInputStream(bytes), name))
        .actual()
        .getMessage();
  }

  static List<String> warnings(Document document) {
    return document.warnings().stream().map(Diagnostic::toString).toList();
  }

  /** Returns those of the words that are in the language. */
  static List<String> accepted(Document document, String... words) {
    return Stream.of(words).filter(word -> document.language().contains(Word.of(word))).toList();
  }
}
