package org.convexlang.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.io.Samples.entries;
import static org.convexlang.io.Samples.read;

import java.util.List;
import org.convexlang.Options;
import org.junit.jupiter.api.Test;

class HeadingTest {
  private static final LanguageReader READER = LanguageReader.defaults();

  @Test
  void aListShowsItsSizeWithRepeatsAndItsFirstEntries() throws InputException {
    Heading words = read("a.words", "a\nab\na\n").heading();
    assertThat(words).hasToString("3 words: \"a\", \"ab\", \"a\"; alphabet a,b");
    assertThat(words.entries()).hasValue(3);
    assertThat(read("a.json", "[" + "\"a\",".repeat(1200) + "]").heading())
        .hasToString("json, 1,200 words: \"a\", \"a\", \"a\", …; alphabet a");
    assertThat(read("a.regex", "\\d\n").heading())
        .hasToString("regex, 1 pattern: \"\\d\"; alphabet 0-9");
    assertThat(read("a.words", "").heading().toString()).startsWith("0 words; ");
  }

  @Test
  void entriesAreShownAsTheyWereUnderstood() throws InputException {
    assertThat(entries(READER.withSeparator("/"), "a.words", "/go/on\n<eps>\n").heading())
        .hasToString("2 words: \"go·on\", ε");
    assertThat(entries(READER, "a.words", "a\u200B\nabcdefghijklmnopqrstuvwxyz\n").heading())
        .hasToString("2 words: \"a\\x{200B}\", \"abcdefghijklmnopqrst…\"");
  }

  @Test
  void anAutomatonOrALonePatternHasEntriesOnlyInAnEntryList() throws InputException {
    Document automaton = read("a.att", "0\t1\ta\n1\n");
    Document pattern = READER.readPattern("a", "a");
    assertThat(automaton.heading()).hasToString("att; alphabet a");
    assertThat(pattern.heading()).hasToString("regex; alphabet a");
    assertThat(pattern.heading().entries()).isEmpty();

    Heading both = EntryList.of(List.of(automaton, pattern), Options.defaults()).heading();
    assertThat(both).hasToString("att, 2 entries");
    assertThat(both.format()).isEqualTo(Format.ATT);
    assertThat(both.entries()).hasValue(2);
  }
}
