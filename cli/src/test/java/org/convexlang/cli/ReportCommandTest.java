package org.convexlang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.cli.Run.run;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  @Test
  void thePageOpensAtTheChosenProperty(@TempDir Path folder) {
    Path page = folder.resolve("page.html");
    assertThat(run("report -e (aa)* -p suffix-free -o " + page).status()).isZero();
    assertThat(page)
        .content(UTF_8)
        .contains("data-chosen=\"suffix-free\"", "converse-subword-closed fails");
  }

  @Test
  void aGrammarGetsAPageWithNoAutomaton() {
    Run run = run("S -> aSb | ab", "report -");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out())
        .contains("undecidable for grammars", "not necessarily the shortest")
        .doesNotContain("<svg");
  }
}
