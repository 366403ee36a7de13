package org.convexlang.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.convexlang.Families;
import org.convexlang.Language;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  private static final String SHOWN = "document.querySelector(`section:not([hidden])`)";

  @TempDir Path folder;

  private Path page(String title, Language language) throws IOException {
    StringWriter html = new StringWriter();
    HtmlReport.of(title, language.decideAll()).withAutomaton(language.automaton(), 30).write(html);
    return Files.writeString(Files.createTempFile(folder, "report", ".html"), html.toString());
  }

  @Test
  void thePageWorksByKeyboardAndKeepsTextAsText() throws Exception {
    Tools.find("dot");
    try (Browser browser = new Browser()) {
      browser.open(page("words", Language.words("ab", "xaby", "c")));
      assertThat(browser.evaluate(SHOWN + ".id")).isEqualTo("prefix-closed");
      browser.press(Browser.TAB, Browser.ENTER);
      assertThat(browser.evaluate(SHOWN + ".innerText")).contains("prefix-convex holds");
      browser.press(Browser.DOWN, Browser.DOWN, Browser.RIGHT, Browser.RIGHT);
      assertThat(browser.evaluate("document.activeElement.getAttribute(`aria-label`)"))
          .isEqualTo("factor-free: almost");
      assertThat(browser.evaluate(SHOWN + ".innerText"))
          .contains("No word of the language is a factor of another", "(v)", "v end");
      String lefts =
          "[..."
              + SHOWN
              + ".querySelectorAll(`.%s .letter`)].map(cell => cell.innerText + cell.offsetLeft)";
      assertThat(browser.evaluate(lefts.formatted("w")))
          .contains(browser.evaluate(lefts.formatted("v")))
          .startsWith("x");

      String title = "</title><script>window.broken = 1</script>";
      browser.open(page(title, Language.of(DrawingTest.awkward())));
      assertThat(browser.evaluate("document.querySelector(`h1`).innerText")).isEqualTo(title);
      assertThat(
              browser.evaluate("[window.broken, document.scripts.length, document.images.length]"))
          .isEqualTo(",1,0");
      assertThat(browser.evaluate(SHOWN + ".querySelector(`svg`).textContent"))
          .contains("<script>window.broken=1</script>");
      assertThat(browser.evaluate("performance.getEntriesByType(`resource`).length"))
          .isEqualTo("0");
    }
  }

  @Test
  void aLargeAutomatonGivesASmallPage() throws IOException {
    Tools.find("dot");
    String html =
        Files.readString(
            page("large", Language.of(Families.dfa(Property.convex(Relation.PREFIX), 10_000))));
    assertThat(html.length()).isLessThan(1_000_000);
    assertThat(html).contains("of 10,000 states", "moves …").doesNotContain("://", "unknown<");
  }

  @Test
  void withoutGraphvizThePageSaysSoAndListsTheRuns() throws IOException {
    System.setProperty("convex.dot", folder.resolve("missing").toString());
    try {
      assertThat(Files.readString(page("plain", Language.words("a", "ab"))))
          .contains("drawing needs Graphviz", "<code>0</code> → <code>1</code>, which accepts")
          .doesNotContain("<svg");
      assertThatThrownBy(() -> Drawing.of(DrawingTest.awkward()).toSvg())
          .isInstanceOf(OutputException.class);
    } finally {
      System.clearProperty("convex.dot");
    }
  }

  @Test
  void graphvizIsStoppedAtTheDeadlineAndThePageIsStillWritten() throws IOException {
    Path stuck = Files.writeString(folder.resolve("stuck"), "#!/bin/sh\nexec sleep 600\n");
    Assumptions.assumeTrue(
        Files.isExecutable(Path.of("/bin/sh")) && stuck.toFile().setExecutable(true));
    System.setProperty("convex.dot", stuck.toString());
    try {
      Options options = Options.defaults().withTimeout(Duration.ofMillis(1));
      Language language = Language.words("a", "ab");
      StringWriter page = new StringWriter();
      HtmlReport report =
          HtmlReport.of("late", language.decideAll()).withAutomaton(language.automaton(), 9);
      assertThat(report.write(page, options)).get().asString().contains("the time ran out");
      assertThat(page.toString()).contains("which accepts").doesNotContain("<svg");
      assertThatThrownBy(() -> Drawing.of(language.automaton()).toSvg(options))
          .isInstanceOf(LimitException.class);
    } finally {
      System.clearProperty("convex.dot");
    }
  }
}
