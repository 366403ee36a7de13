package org.convexlang.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.convexlang.io.Samples.entries;

import java.text.Normalizer;
import org.convexlang.Clash;
import org.convexlang.ClashSearch;
import org.convexlang.NamedLanguage;
import org.convexlang.Word;
import org.junit.jupiter.api.Test;

class EntryListTest {
  private static final LanguageReader READER = LanguageReader.defaults();

  @Test
  void repeatsAreKeptAndReadAsAWordListReadsThem() throws InputException {
    LanguageReader reader = READER.withSeparator("/").withNormalization(Normalizer.Form.NFC);
    EntryList list = entries(reader, "a.words", "/ab/é\n\nab/e\u0301/\n<eps>\n<eps>\n");
    assertThat(ClashSearch.by().in(list.entries()).list())
        .extracting(Clash::secondText)
        .containsExactly(Word.ofSymbols("ab", "é"), Word.of(""));
    assertThat(list.lineOf(1)).hasValue(3);
    assertThat(list.warnings()).isEmpty();
  }

  @Test
  void someEntriesMayLackAColumnButNotAll() throws InputException {
    String keys = "[{key: 'a', run: 'cut', when: 'editor'}, {key: 'a', run: 'paste'}]";
    LanguageReader reader = READER.withColumn("key").withName("run");
    EntryList list = entries(reader.withGroup("when"), "a.json", keys);
    assertThat(list.entries()).extracting(NamedLanguage::name).containsExactly("cut", "paste");
    assertThat(list.entries()).extracting(NamedLanguage::group).containsExactly("editor", "");
    assertThatThrownBy(() -> entries(reader.withGroup("where"), "a.json", keys))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.json: no entry has the column 'where'");
  }

  @Test
  void recordsAndMembersHaveTheirOwnNames() throws InputException {
    assertThat(entries(READER, "a.fasta", ">one first\nAC\nGT\n>two\nAC\n").entries())
        .extracting(NamedLanguage::name)
        .containsExactly("one", "two");
    assertThat(entries(READER.withPath("/*"), "a.json", "{x: '0', y: '01'}").entries())
        .extracting(NamedLanguage::name)
        .containsExactly("x", "y");
  }

  @Test
  void aBadPatternIsRefusedWithItsLine() {
    assertThatThrownBy(() -> entries(READER, "a.regex", "a\n\n(b\n"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.regex:3: ");
  }

  @Test
  void anAutomatonIsOneEntryWithNoLine() throws InputException {
    EntryList list = entries(READER, "a.att", "0\t1\ta\n1\n");
    assertThat(list.entries()).hasSize(1);
    assertThat(list.lineOf(0)).isEmpty();
  }
}
