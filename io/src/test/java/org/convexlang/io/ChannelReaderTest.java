package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.convexlang.Channel;
import org.convexlang.ClashSearch;
import org.convexlang.ClashTest;
import org.convexlang.NamedLanguage;
import org.convexlang.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelReaderTest {
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  /** Reads a text in which a slash ends each line. */
  private Channel read(ChannelReader reader, String text) throws InputException {
    return reader.read(
        new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8)),
        "t",
        warning -> warnings.add(warning.toString()));
  }

  private Channel read(String text) throws InputException {
    return read(ChannelReader.defaults(), text);
  }

  private static List<String> changes(Channel channel, String... words) {
    return changes(channel, Stream.of(words).map(Word::of).toList());
  }

  private static List<String> changes(Channel channel, List<Word> words) {
    return ClashSearch.by(ClashTest.channel("t", channel))
        .in(words.stream().map(word -> NamedLanguage.ofWord("", word)).toList())
        .list()
        .stream()
        .map(clash -> clash.firstText().text() + ">" + clash.secondText().text())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<eps>", "@0@", "@_EPSILON_SYMBOL_@"})
  void epsilonMayStandOnEitherSideOrOnBoth(String epsilon) throws InputException {
    Channel channel = read("0 1 a E/1 1 E E/1 2 E E/2 3 E b/3 3 c c/3".replace("E", epsilon));
    assertThat(changes(channel, "ac", "bc", "c")).containsExactly("ac>bc");
    assertThat(warnings).isEmpty();
  }

  @Test
  void fomasLabelsStandForTheSymbolsThatNoArcNames() throws InputException {
    String identity = "\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@/";
    String unknown = "@_UNKNOWN_SYMBOL_@";
    assertThat(changes(read("0\t1" + identity + "1\t2\t \ta/2"), "x ", "xa", "ya", "a ", "aa"))
        .containsExactly("x >xa");
    assertThat(changes(read("0 1 U U/1 2 a U/2".replace("U", unknown)), "xa", "xz", "yz", "az"))
        .containsExactly("xa>yz");
  }

  @Test
  void hfstsWeightsAreIgnoredUnlessTheyAreInfinite() throws InputException {
    Channel channel =
        read(
            "0\t1\t@_SPACE_@\ta\t1.500000/0\t1\tb\ta\tInfinity/0 2 c a 0.0/1\t0.000000/2 Infinity/--");
    assertThat(changes(channel, " ", "a", "b", "c")).containsExactly(" >a");
    assertThat(warnings)
        .containsExactly("t:1: this line ends in a weight, and weights are ignored");
  }

  @Test
  void openFstsNumbersNeedATableOrALabelForEpsilon() throws IOException {
    String numbers = "0 0 1 1/0 1 2 0/1";
    assertThat(changes(read(numbers), "12", "1", "10")).containsExactly("12>10");
    assertThat(warnings).singleElement().asString().contains("t:2: the label 0 is read as a");
    warnings.clear();
    assertThat(changes(read(ChannelReader.defaults().withEpsilon("0"), numbers), "12", "1", "10"))
        .containsExactly("12>1");
    Path table = Files.writeString(folder.resolve("t.syms"), "<eps> 0\na 1\nb 2\n");
    assertThat(changes(read(ChannelReader.defaults().withSymbolTable(table), numbers), "ab", "a"))
        .containsExactly("ab>a");
    assertThat(warnings).isEmpty();
  }

  @Test
  void fadoStartsAtTheStatesAfterTheStarOrElseAtTheFirstTransition() throws InputException {
    String body = "/r/p a b f/q a @epsilon f # a loss/r a c f";
    assertThat(changes(read("# note/@Transducer f" + body), "a", "b", "c", ""))
        .containsExactly("a>b");
    assertThat(changes(read("@Transducer f * q r $ a $ b c" + body), "a", "b", "c", ""))
        .containsExactly("a>c", "a>");
    assertThat(warnings).isEmpty();
  }

  @Test
  void fadosLongLabelIsAWordUnlessAnAlphabetDeclaresIt() throws InputException {
    List<Word> words =
        List.of(Word.of("rn"), Word.ofSymbols("rn", "rn"), Word.of("m"), Word.of("mm"));
    assertThat(changes(read("@Transducer 0/0 rn m 0"), words)).containsExactly("rn>m");
    assertThat(changes(read("@Transducer 0 $ rn/0 rn m 0"), words)).containsExactly("rnrn>mm");
  }

  @Test
  void aPackedFileIsUnpacked() throws IOException {
    Path file = folder.resolve("t.att.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("0 1 a b\n1\n".getBytes(UTF_8));
    }
    assertThat(changes(ChannelReader.defaults().read(file, warning -> {}), "a", "b"))
        .containsExactly("a>b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1 a a/1                 | makes no error
          1 0 a b/0                 | t:1: the first line's state 1 is initial
          0 1 a eps/1               | t:1: the label eps is read as a symbol
          @Transducer 1/0 a eps 1   | t:2: the label eps is not read as ε
          """)
  void whatMayBeMisreadGetsAWarning(String text, String warning) throws InputException {
    read(text);
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /                                     | t:1: no transducer
          cat/dog                               | t:1: not a transducer
          0 1 a b/1 2 a/2                       | t:2: this arc has no output
          0 1 a 0.5/1                           | t:1: this arc has a weight and no output
          0 1 a b 0 0/1                         | t:1: too many fields
          0 1 a b c/1                           | t:1: expected a weight
          0 1 a b/1 x a b                       | t:2: expected a state number
          0 1 a b                               | t:1: no final state
          0 1 a b/1/--/0 1 a c/1                | t:3: a second transducer
          0 1 @_IDENTITY_SYMBOL_@ b/1           | t:1: @_IDENTITY_SYMBOL_@ copies
          0 1 a @_DEFAULT_SYMBOL_@/1            | is a special label
          0 1 <rho> a/1                         | is a special label
          0 1 @P.x.y@ @P.x.y@/1                 | is a flag diacritic
          @NFA 1/0 a 1                          | t:1: an acceptor
          @GFA 1/0 a 1                          | t:1: expected @Transducer
          @Transducer 1/0 a 1                   | t:2: a line is a lone state
          @Transducer 1/0 a @eps 1              | t:2: expected a symbol or @epsilon
          @Transducer 1 */0 a b 1               | t:1: no initial state
          @Transducer 1                         | t:1: no initial state
          @Transducer/0 a b 1                   | t:1: no final state
          @Transducer 1/0 a b 1/@Transducer 1   | t:3: a second automaton
          """)
  void aBadTransducerIsRefusedWithItsLine(String text, String error) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(error);
  }
}
