package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convexlang.ClashSearch;
import org.convexlang.ClashTest;
import org.convexlang.Clashes;
import org.convexlang.Explanation;
import org.convexlang.Limit;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each list here is far too long to be written whole, so it ends only if the deadline ends it. */
@Timeout(120) // Only so that a fault ends the run.
class LongOutputTest {
  private static final Options LATE = Options.defaults().withTimeout(Duration.ZERO);

  private static EntryList entries(String lines) throws InputException {
    return LanguageReader.defaults()
        .readEntries(new ByteArrayInputStream(lines.getBytes(UTF_8)), "list.words");
  }

  @Test
  void jsonStreamsThePairsOfEqualEntriesUntilTheTimeIsUp() throws IOException {
    EntryList entries = entries("twin\n".repeat(60_000));
    Clashes clashes = ClashSearch.by().in(entries.entries());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(JsonReport.to(out).write("list", entries, clashes, LATE)).contains(Limit.TIME);
    String json = out.toString(UTF_8);
    assertThat(json.substring(0, 200)).contains("\"verdict\": \"fails\"", "\"by\": \"same\"");
    assertThat(json.substring(json.length() - 100))
        .endsWith("}}], \"complete\": false, \"limit\": \"time\"}\n");
  }

  @Test
  void aTextThatIsCutShortHasItsFirstPairsAndTheWholeCount() throws IOException {
    EntryList entries =
        entries(
            IntStream.range(0, 4000).mapToObj(n -> "ab" + n + "\n").collect(Collectors.joining()));
    ClashSearch search = ClashSearch.by(ClashTest.start(2));
    StringBuilder out = new StringBuilder();
    assertThat(
            TextReport.to(out).write("list", entries, search, search.in(entries.entries()), LATE))
        .contains(Limit.TIME);
    assertThat(out.substring(0, 200)).contains("\"ab0\" (line 1) and \"ab1\" (line 2)");
    assertThat(out.substring(out.length() - 200))
        .contains("✗ 7,998,000 clashes, but the list is cut short: the time limit was reached");
  }

  @Test
  void anEndlessExplanationSaysThatItIsNotComplete() throws IOException {
    Document document = LanguageReader.defaults().readPattern("[ab]*c", "-e");
    Explanation why = document.language().explain(Property.free(Relation.PREFIX));
    Options brief = Options.defaults().withTimeout(Duration.ofMillis(300));
    StringBuilder text = new StringBuilder();
    assertThat(TextReport.to(text).write("-e", document, why, Long.MAX_VALUE, brief))
        .contains(Limit.TIME);
    assertThat(text.substring(text.length() - 100)).contains("The explanation is not complete");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(JsonReport.to(out).write(document, why, Long.MAX_VALUE, brief)).contains(Limit.TIME);
    String json = out.toString(UTF_8);
    assertThat(json.substring(json.length() - 50)).endsWith("]}, \"limit\": \"time\"}\n");
  }
}
