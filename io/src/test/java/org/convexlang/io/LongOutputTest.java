package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convexlang.ClashSearch;
import org.convexlang.ClashTest;
import org.convexlang.Clashes;
import org.convexlang.Explanation;
import org.convexlang.Language;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.convexlang.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The lists here are far too long to be written whole, so they end only if the deadline ends them.
 */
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

  @ParameterizedTest
  @EnumSource(names = {"ATT", "MATA", "JFLAP", "FADO", "WORDS", "DOT", "GRAPHML"})
  void aWritingWhoseTimeIsUpLeavesTheFileAsItWas(Format format, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "before");
    LanguageWriter writer = LanguageWriter.of(format);
    assertThatThrownBy(() -> writer.withOptions(LATE).write(Language.words("ab"), file))
        .isInstanceOf(LimitException.class);
    assertThat(file).hasContent("before");
    writer.withOptions(LATE.withTimeout(Duration.ofDays(1))).write(Language.words("ab"), file);
    assertThat(LanguageReader.defaults().withFormat(format).read(file).language().stream())
        .containsExactly(Word.of("ab"));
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
