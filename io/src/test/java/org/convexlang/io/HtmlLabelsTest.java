package org.convexlang.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.io.Samples.read;
import static org.convexlang.io.Samples.shape;

import org.convexlang.SymbolSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The HTML labels of learned Mealy machines in DOT. */
class HtmlLabelsTest {
  private static final String START = "digraph { __start0 [shape=none, label=\"\"]; __start0 -> p";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<coin | card<br />tea>",
        "<coin|card<BR/><i>tea</i>>",
        "<coin / tea<br/>card / tea>",
        "<<table><tr><td>coin</td><td>/</td><td>tea</td></tr>\n"
            + " <tr>\n  <td>card</td>\n  <td>/</td>\n  <td>tea</td>\n </tr></table>>"
      })
  void oneEdgeMayStandForSeveralMoves(String label) throws InputException {
    Document html = read("a.dot", START + "; p -> q [label=" + label + "] }");
    Document plain =
        read("a.dot", START + "; p -> q [label=\"coin/tea\"]; p -> q [label=\"card/tea\"] }");
    assertThat(shape(html.language())).isEqualTo(shape(plain.language()));
    assertThat(html.warnings()).isEmpty();
  }

  @Test
  void anOutputKeepsItsSlashesAndTheStartArrowIsNoMove() throws InputException {
    String dot = START + " [label=<x<br/>y>]; p -> p [label=<coin<br/>cup / tea &amp; milk>] }";
    assertThat(read("a.dot", dot).language().alphabet())
        .isEqualTo(SymbolSet.of("coin/cup / tea & milk"));
  }

  @Test
  void withAnAcceptingStateTheLinesOfALabelAreSymbols() throws InputException {
    String dot = START + "; p [shape=doublecircle]; p -> p [label=<a<br/>b>] }";
    assertThat(read("a.dot", dot).language().alphabet()).isEqualTo(SymbolSet.of("a", "b"));
  }
}
