package org.convexlang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.cli.Run.run;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
  private static final String ROW = "  (?:-\\w, |    )(?:--[a-z-]+|\\[FILE\\.{3}])";

  static List<String> commands() {
    return Commands.ALL.stream().map(command -> command.usage().name()).toList();
  }

  @Test
  void theOverviewHasEveryCommandOnOneScreen() {
    String help = run("--help").out();
    assertThat(help.lines()).hasSizeLessThan(24).allMatch(line -> line.length() <= 80);
    assertThat(help).containsSubsequence(commands().stream().map(name -> "\n  " + name).toList());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theHelpOfACommandEndsWithAnExample(String name) {
    String[] paragraphs = run(name + " --help").out().split("\n\n", -1);
    String last = paragraphs[paragraphs.length - 1];
    assertThat(last).startsWith("Example");
    assertThat(last.lines().skip(1).filter(line -> !line.startsWith("  # ")))
        .isNotEmpty()
        .allMatch(line -> line.contains("convex " + name));
  }

  @Test
  void aCommandsOwnOptionsComeFirstAndTheRestUnderHeadings() {
    assertThat(outline("clashes"))
        .startsWith("Options of clashes:", "--by")
        .containsSequence("--json", "--relation", "Reading any input:", "[FILE...]", "--regex")
        .containsSequence("Reading a list or a table:", "--column")
        .containsSequence("Reading an automaton:", "--pick")
        .containsSequence("Limits:", "--timeout", "--max-states", "--max-memory")
        .containsSubsequence("--regex", "--column", "--pick", "--timeout", "--engine")
        .endsWith("Tuning the search:", "--engine", "--threads", "Help:", "--help", "--version");
  }

  @Test
  void aHeadingWithNoOptionsIsLeftOut() {
    assertThat(outline("family"))
        .containsExactly(
            "Options of family:", "--nfa", "--to", "--output", "Help:", "--help", "--version");
    assertThat(outline("completion")).containsExactly("Help:", "--help", "--version");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachOptionIsListedOnceWithASentence(String name) {
    List<String> outline = outline(name);
    for (Flag flag : Commands.named(name).usage().flags()) {
      assertThat(outline).containsOnlyOnce(flag.name());
      assertThat(flag.description()).matches("[A-Z].*\\.");
    }
    assertThat(run(name + " --help").out().lines()).allMatch(line -> line.length() <= 80);
  }

  /** Returns the options of a command's help, and the headings above them, in their order. */
  private static List<String> outline(String name) {
    return Pattern.compile("(?m)^\\S.*:$(?=\\R" + ROW + ")|^" + ROW)
        .matcher(run(name + " --help").out())
        .results()
        .map(found -> found.group().replaceFirst("^ +(-\\w, )?", ""))
        .toList();
  }
}
