package org.convexlang.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.io.Samples.read;
import static org.convexlang.io.Samples.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;

class TokenOrLettersTest {
  private static final LanguageReader READER = LanguageReader.defaults();

  @Test
  void aTokenThatTheOtherInputHasOnlyAsLettersIsNamed() throws InputException {
    Document token = read("a.att", "0\t1\tstop\n1\n");
    List<Document> aligned = READER.align(READER.readPattern("stop", "b"), token);
    assertThat(aligned.get(0).warnings()).isEmpty();
    assertThat(warnings(aligned.get(1)))
        .singleElement()
        .asString()
        .contains("a.att: 'stop' is one token", "withSeparator");

    Document tokens = read(READER.withSeparator(" "), "b.words", "stop s t o p\n");
    for (Document other : List.of(tokens, READER.readPattern("top", "b"))) {
      assertThat(READER.align(token, other)).allMatch(document -> document.warnings().isEmpty());
    }
  }
}
