package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.convexlang.io.Samples.accepted;
import static org.convexlang.io.Samples.read;
import static org.convexlang.io.Samples.refusal;
import static org.convexlang.io.Samples.texts;
import static org.convexlang.io.Samples.warnings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import org.convexlang.Word;
import org.convexlang.io.internal.report.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ["a", " b"]||
          ['a', ' b',] // Python's||
          /* Keys */ {"a": 1, " b": null}||
          {"m": {"x": 1, "v/w": {"a": [], " b": {}}}}|/m/v~1w|
          [{"b": {"a": 1}}, {"c": 2}, {"b": {" b": 1}}]|/*/b|
          [["x"], ["a", " b"]]|/1|
          {"x": "a", "y": " b"}|/*|
          [{"k": "a", "args": {"k": "x"}}, {"n": [1], "k": " b"}]||k
          {"x": {"k": "a"}, "y": {"k": " b"}}|/*|k
          {"k": "a"} {"k": " b"}||k
          [{"K": "a"}, {"K": [], "k": " b"}]||k
          {"v": [["a", -1.5], [" b", 0]]}|/v|1
          """)
  void thePathAndTheColumnLeadToTheWords(String text, String path, String column)
      throws InputException {
    LanguageReader reader = LanguageReader.defaults();
    reader = path == null ? reader : reader.withPath(path);
    if (column != null) {
      reader = column.equals("1") ? reader.withColumn(1) : reader.withColumn(column);
    }
    Document document = read(reader, "input", text);
    assertThat(document.format()).isEqualTo(Format.JSON);
    assertThat(texts(document)).containsExactly("a", " b");
    assertThat(document.warnings()).isEmpty();
  }

  @Test
  void stringsAreExactAndKnowTheirLines() throws InputException {
    Document document = read("a.json", "[\n\"<eps>\",\n\"\",\n\"# a\\n\"]");
    assertThat(texts(document)).containsExactly("<eps>", "", "# a\n");
    assertThat(document.linesOf(Word.of(""))).containsExactly(3);
    assertThat(document.warnings()).isEmpty();
  }

  @Test
  void stringsMayBeTokensOrPatterns() throws InputException {
    assertThat(
            read(LanguageReader.defaults().withSeparator(" "), "a", "[\"a\\nb c\"]").words().get())
        .containsExactly(Word.ofSymbols("a\nb", "c"));
    Document patterns = read(LanguageReader.defaults().withPatterns(), "a", "[\"a+\", \"b \"]");
    assertThat(accepted(patterns, "aa", "a+", "b", "b ")).containsExactly("aa", "b ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"{\"words\": [\"a\"]}|withPath", "[\"a\", null]|null", "[10, 110]|numbers"})
  void whatMayNotBeMeantIsWorthAWarning(String text, String warning) throws InputException {
    assertThat(warnings(read("a.json", text))).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[{\"k\": \"a\"}]|withColumn or withPath",
        "{\"k\": \"a\"} {\"k\": \"b\"}|withColumn or withPath",
        "[\"a\", true]|expected a string",
        "[\"a\", \"b|cut short",
        "[{\"k\": \"a\"}|cut short",
        "[\"a\" \"b\"]|not JSON",
        "[\"\\ud800\"]|surrogate"
      })
  void aRefusalNamesItsCause(String text, String cause) {
    assertThat(refusal("a.json", "\n" + text)).startsWith("a.json:2: ").contains(cause);
  }

  @Test
  void oneRecordOfJsonLinesIsARecord() throws InputException {
    LanguageReader keyed = LanguageReader.defaults().withColumn("k");
    assertThat(refusal("a.ndjson", "{\"k\": \"a\"}")).contains("withColumn");
    assertThat(texts(read(keyed, "a.jsonl", "{\"k\": \"a\"}"))).containsExactly("a");
    assertThat(texts(read(keyed, "a.jsonl", "[{\"k\": \"a\"}]"))).containsExactly("a");
    assertThat(texts(read(keyed.withColumn(2), "a.jsonl", "[1, \"a\"]"))).containsExactly("a");
  }

  @Test
  void aKeyThatOccursTwiceIsWorthOneWarning() throws InputException {
    String text = "[{k: 'a'},\n{k: 'b', k: 'c'},\n{k: 'd', k: 'e'}]";
    Document document = read(LanguageReader.defaults().withColumn("k"), "a.json", text);
    assertThat(texts(document)).containsExactly("a", "b", "d");
    assertThat(warnings(document)).singleElement().asString().contains("a.json:2:", "twice");
  }

  @Test
  void aPathOrAKeyThatIsNotThereIsRefused() {
    String text = "[{\"k\": \"a\"}]";
    assertThatThrownBy(() -> read(LanguageReader.defaults().withPath("/*/x"), "a", text))
        .hasMessageContaining("nothing is at '/*/x'");
    assertThatThrownBy(() -> read(LanguageReader.defaults().withColumn("x"), "a", text))
        .hasMessageContaining("nothing in column 'x'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "[\n", "{\"a\":"})
  void deepNestingIsRefused(String level) {
    assertThat(refusal("a", level.repeat(100_000))).contains("nest more than");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[\n]\n{\n}\n", "{\n\"\n}\n", "[]\n[\n]\n(\n)\n"})
  void aListOfBracketsIsNoJson(String text) throws InputException {
    assertThat(read("a.txt", text).format()).isEqualTo(Format.WORDS);
  }

  @Test
  void anyStringsReadBackAsAnArrayAndAsKeys() throws IOException {
    Random random = new Random(14);
    for (int trial = 0; trial < 500; trial++) {
      Set<String> words = new LinkedHashSet<>();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Json json = trial % 2 == 0 ? new Json(out).array() : new Json(out).object();
      for (int i = random.nextInt(5); i >= 0; i--) {
        String word = Samples.randomText(random, "ab \t\n\0\"'\\/*,:]é😀");
        words.add(word);
        if (trial % 2 == 0) {
          json.string(word);
        } else {
          json.name(word).literal(i);
        }
      }
      json.end().endLine();
      assertThat(texts(read("input", out.toString(UTF_8)))).containsExactlyElementsOf(words);
    }
  }

  @Test
  void damagedRowsGiveALanguageOrAnInputException() {
    Random random = new Random(15);
    LanguageReader reader = LanguageReader.defaults().withPath("/*/rows").withColumn("k");
    String clean =
        "[{\"rows\": [{\"k\": \"a\", \"n\": [1, {}]},\n{\"k\": \"b\"}]}, {\"rows\": null}]";
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      refused += Samples.isRefused(reader, RobustnessTest.damage(clean, random)) ? 1 : 0;
    }
    assertThat(refused).isBetween(1000, 1990);
  }
}
