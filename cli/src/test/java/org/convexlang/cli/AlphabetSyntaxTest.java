package org.convexlang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AlphabetSyntaxTest {
  @Test
  void aRunOfCharactersIsLettersAndRanges() {
    assertThat(AlphabetSyntax.parse("ab😀")).containsExactly("a", "b", "😀");
    assertThat(AlphabetSyntax.parse("a-c0-1-")).containsExactly("-", "0", "1", "a", "b", "c");
    assertThat(AlphabetSyntax.parse("ab ")).containsExactly(" ", "a", "b");
    assertThat(AlphabetSyntax.parse(",")).containsExactly(",");
  }

  @Test
  void commasOrSpacesMakeAListThatMayHoldTokens() {
    assertThat(AlphabetSyntax.parse("SYN, SYN-ACK,a-c"))
        .containsExactly("a", "b", "c", "SYN", "SYN-ACK");
    assertThat(AlphabetSyntax.parse("SYN ACK")).containsExactly("ACK", "SYN");
    assertThat(AlphabetSyntax.parse("SYN,")).containsExactly("SYN");
  }

  @Test
  void aTupleKeepsItsCommas() {
    assertThat(AlphabetSyntax.parse("[0,1],[1,1]")).containsExactly("[0,1]", "[1,1]");
    assertThat(AlphabetSyntax.parse("[,]")).containsExactly("[", "]");
  }

  @Test
  void aBackslashTakesTheMeaningFromTheNextCharacter() {
    assertThat(AlphabetSyntax.parse("a\\-c\\,\\t")).containsExactly("\t", ",", "-", "a", "c");
  }
}
