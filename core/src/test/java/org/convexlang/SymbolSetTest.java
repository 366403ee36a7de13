package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SymbolSetTest {
  private static final List<String> SYMBOLS = List.of("a", "b", "c", "d", "f", "😀", "ACK", "ab");

  @Test
  void operationsAgreeWithThoseOnLists() {
    Random random = new Random(7);
    for (int i = 0; i < 300; i++) {
      List<String> left = SYMBOLS.stream().filter(symbol -> random.nextBoolean()).toList();
      List<String> right = SYMBOLS.stream().filter(symbol -> random.nextBoolean()).toList();
      SymbolSet set = SymbolSet.of(left);
      SymbolSet other = SymbolSet.of(right);
      assertThat(set).containsExactlyElementsOf(left);
      assertThat(set.union(other))
          .isEqualTo(
              SymbolSet.of(
                  SYMBOLS.stream().filter(s -> left.contains(s) || right.contains(s)).toList()));
      assertThat(set.intersection(other))
          .containsExactlyElementsOf(left.stream().filter(right::contains).toList());
      assertThat(set.minus(other))
          .containsExactlyElementsOf(left.stream().filter(s -> !right.contains(s)).toList());
    }
  }

  @Test
  void surrogatesAndTheEmptyStringAreNotSymbols() {
    assertThat(SymbolSet.range(0, Character.MAX_CODE_POINT).size()).isEqualTo(0x110000 - 0x800);
    assertThatIllegalArgumentException().isThrownBy(() -> SymbolSet.of(""));
    assertThatIllegalArgumentException().isThrownBy(() -> Word.of(Character.toString(0xD800)));
  }
}
