package org.convexlang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * No option is dropped in silence: it changes the result, or else a message says that it does not.
 */
class OptionPairsTest {
  /** A value for each option, chosen so that it matters to every input that it applies to. */
  private static final Map<String, String> VALUES =
      Map.ofEntries(
          Map.entry("--relation", "stem=keep+drop"),
          Map.entry("--syntax", "slashed"),
          Map.entry("--column", "2"),
          Map.entry("--delimiter", ";"),
          Map.entry("--path", "/words"),
          Map.entry("--separator", "b"),
          Map.entry("--normalize", "nfd"),
          Map.entry("--epsilon", "é"),
          Map.entry("--accept", "on"),
          Map.entry("--symbols", "numbers.syms"),
          Map.entry("--pick", "2"),
          Map.entry("--max-length", "2"),
          Map.entry("--limit", "1"),
          Map.entry("--shorter", "1"),
          Map.entry("--baseline", "known.json"),
          Map.entry("--by", "same"),
          Map.entry("--name", "1"),
          Map.entry("--group", "1"),
          Map.entry("--ungrouped", "all"),
          Map.entry("--write", "required"),
          Map.entry("--to", "mata"),
          Map.entry("--keep", "longest"),
          Map.entry("--product", "suffix-free"),
          Map.entry("--max-nodes", "1"),
          Map.entry("--property", "suffix-free"));

  /**
   * A limit that is not reached, a true statement about the input, a way of searching, a wider
   * alphabet and one more word may rightly change nothing. The last two name an input and an
   * output, which other tests cover.
   */
  private static final Set<String> MAY_BE_IDLE =
      Set.of(
          "--timeout",
          "--max-states",
          "--max-memory",
          "--format",
          "--encoding",
          "--engine",
          "--threads",
          "--alphabet",
          "--with-empty",
          "--regex",
          "--output");

  private static final Map<String, String> FILES =
      Map.of(
          "list.txt", "éb\né\nébé\nébéb\nb\né\nb\n",
          "table.csv", "x,é\nx,éb\ny,ébé\nx,ébéb\ny,b\ny,é\nx,é\n,éb\n",
          "rules.regex", "é|b\néb\nébéb?\n",
          "model.att", "0 1 é\n0 2 é\n2 3 b\n3 4 é\n4 5 b\n0 5 b\n1\n3\n4\n5\n",
          "known.json", "",
          "numbers.syms", "<eps> 0\ngo 1\n");

  private static final List<String> INPUTS =
      List.of(
          "-e é|b|éb|ébéb?",
          "-e é -e éb -e ébé",
          "list.txt",
          "table.csv --column 2",
          "rules.regex",
          "model.att");

  @TempDir static Path folder;

  @BeforeAll
  static void writeFiles() throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "witnesses --property prefix-free",
        "clashes",
        "compare -e zz",
        "explain --property prefix-convex",
        "repair --property prefix-free",
        "export --to att"
      })
  void everyOptionMattersBesideEveryOtherOnSomeInput(String command) {
    Set<List<String>> accepted = new LinkedHashSet<>();
    Set<List<String>> heeded = new HashSet<>();
    for (String input : INPUTS) {
      String line = command + " " + input;
      List<String> options = optionsFor(line);
      Map<Set<String>, Run> runs = new HashMap<>();
      for (String other : options) {
        Run without = run(line, Set.of(other));
        for (String option : options) {
          if (without.status() != 2 && !option.equals(other)) {
            accepted.add(List.of(option, other));
            Run with = runs.computeIfAbsent(Set.of(option, other), both -> run(line, both));
            if (!with.equals(without)) {
              heeded.add(List.of(option, other));
            }
          }
        }
      }
    }
    assertThat(accepted).hasSizeGreaterThan(50);
    assertThat(Sets.difference(accepted, heeded)).isEmpty();
  }

  @Test
  void everyOptionForReadingMattersOnEveryInput() {
    for (String input : INPUTS) {
      String line = "check " + input;
      Run without = run(line, Set.of());
      for (String option : optionsFor(line)) {
        // A file of patterns has patterns already.
        if (!(input + " " + option).equals("rules.regex --patterns")) {
          assertThat(run(line, Set.of(option))).as("%s %s", line, option).isNotEqualTo(without);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "clashes list.txt --ordered --self, --self has no effect",
    "clashes list.txt --last-wins --self, --self has no effect",
    "clashes list.txt --last-wins --ordered, --ordered has no effect",
    "clashes list.txt --threads 2, --threads has no effect",
    "clashes list.txt --baseline known.json, --baseline has no effect",
    "clashes rules.regex --by same --self, --self has no effect",
    "clashes rules.regex --engine packed, --engine has no effect",
    "clashes list.txt --by suffix --relation stem=keep+drop, no other option names stem",
    "clashes list.txt --alphabet z, --alphabet has no effect",
    "check -e a --column 2, --column has no effect",
    "check -e a --max-length 3, no input is a grammar",
    "check rules.regex --epsilon e, --epsilon is for",
    "check list.txt --patterns --separator /, --separator is for word lists",
    "witnesses -p prefix-closed list.txt --shorter 2, --shorter has no effect",
    "export list.txt --to dot --max-nodes 2, --max-nodes has no effect",
    "report list.txt --to svg -p prefix-free --relation stem=keep+drop, no other option names stem"
  })
  void theWarningNamesTheOption(String line, String warning) {
    assertThat(run(line, Set.of()).err()).contains("convex: warning: ", warning);
  }

  /** Returns each option that the line does not have yet, with its value. */
  private static List<String> optionsFor(String line) {
    return Commands.named(line.split(" ")[0]).usage().flags().stream()
        .filter(flag -> !MAY_BE_IDLE.contains(flag.name()) && !line.contains(flag.name()))
        .map(
            flag ->
                flag.use() == Flag.Use.SWITCH
                    ? flag.name()
                    : flag.name()
                        + " "
                        + Objects.requireNonNull(VALUES.get(flag.name()), flag.name()))
        .toList();
  }

  private static Run run(String line, Set<String> options) {
    String[] arguments =
        Stream.of((line + " " + String.join(" ", new TreeSet<>(options))).split(" +"))
            .map(word -> FILES.containsKey(word) ? folder.resolve(word).toString() : word)
            .toArray(String[]::new);
    return Run.run(InputStream.nullInputStream(), arguments);
  }
}
