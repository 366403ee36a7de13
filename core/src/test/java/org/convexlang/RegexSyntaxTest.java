package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegexSyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "TEXTBOOK; (a+b)*a + ε; [ab]*a|",
        "TEXTBOOK; a·b ∪ λ | !; ab|",
        "TEXTBOOK; ∅* + a∅; ()",
        "TEXTBOOK; a^2 (ab)^+ b^{*}; aa(ab)+b*",
        "TEXTBOOK; (a+ε)^{3}\\+; a{0,3}\\+",
        "TEXTBOOK; 0²∘1¹⁰ + Ø; 001{10}",
        "SLASHED; /a+ b/ixg; [aA]+[bB]",
        "SLASHED; /a/\\/./s; a//(?s:.)"
      })
  void aPatternMeansWhatItsJavaFormDoes(RegexSyntax syntax, String pattern, String java) {
    assertThat(Language.regex(pattern, syntax).stream().limit(200).toList())
        .isEqualTo(Language.regex(java).stream().limit(200).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "TEXTBOOK; a+; + is union in this syntax) at position 3",
        "TEXTBOOK; 0 U 1; for the letter at position 3",
        "TEXTBOOK; a(b; unclosed group at position 2",
        "TEXTBOOK; ab?; for the letter at position 3",
        "TEXTBOOK; a^21; ^{n} at position 2",
        "TEXTBOOK; (a^{9999})^{9999}; atoms at position 11",
        "SLASHED; a; /pattern/flags at position 1",
        "SLASHED; /a/iR; flag R is not supported at position 5",
        "SLASHED; /(a)\\1/; at position 5"
      })
  void aFaultIsRefusedByPosition(RegexSyntax syntax, String pattern, String ending) {
    assertThatThrownBy(() -> Language.regex(pattern, syntax))
        .isInstanceOf(RegexException.class)
        .hasMessageEndingWith(ending + " of " + pattern);
  }

  @Test
  void textbookNestingIsLimitedToo() {
    for (String pattern : List.of("(".repeat(100_000), "a" + "*".repeat(100_000))) {
      assertThatThrownBy(() -> Language.regex(pattern, RegexSyntax.TEXTBOOK))
          .hasMessageContaining("nest");
    }
  }
}
