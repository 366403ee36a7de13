package org.convexlang.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.convexlang.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads what OpenFst and foma really print, and has OpenFst read what Convex writes. */
class RealToolsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"fstprint", "fstprint --acceptor", "fstdraw", "fstdraw --acceptor"})
  void openFstGivesBackTheLanguageThatItWasGiven(String command) throws Exception {
    Language language = Language.regex("(a|,)*\"?(:|/)0+");
    LanguageWriter.of(Format.ATT).write(language, folder.resolve("in.att"));
    Path table =
        Files.writeString(folder.resolve("syms"), "@0@ 0\na 1\n, 2\n\" 3\n: 4\n/ 5\n0 6\n");
    // The map gives every arc and final state a weight.
    String script =
        "fstcompile --isymbols=syms --osymbols=syms in.att | fstmap --map_type=times --weight=0.5 | "
            + command;
    String named = Tools.run("fstprint", folder, script + " --isymbols=syms --osymbols=syms");
    assertThat(Samples.shape(Samples.read("a", named).language()))
        .isEqualTo(Samples.shape(language));
    LanguageReader reader = LanguageReader.defaults().withSymbolTable(table);
    String numbered = Tools.run("fstprint", folder, script);
    assertThat(Samples.shape(Samples.read(reader, "a", numbered).language()))
        .isEqualTo(Samples.shape(language));
  }

  @Test
  void fomaReadsWhatIsWritten() throws Exception {
    LanguageWriter.of(Format.ATT).write(Language.regex("ab?|c"), folder.resolve("in.att"));
    assertThat(
            Tools.run(
                    "foma",
                    folder,
                    "foma -q -e 'read att in.att' -e 'determinize net' -e 'print words' -s")
                .lines())
        .contains("a", "ab", "c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"write att", "print dot"})
  void fomasOutputHasFomasLanguage(String command) throws Exception {
    Files.writeString(
        folder.resolve("script"),
        "regex [a|%,|\" \"|%\"|%:|%0|%\\|b|c|d] e* ? (x);\n" + command + " > out\n");
    String printed = Tools.run("foma", folder, "foma -q -f script >log; cat out");
    assertThat(Samples.shape(Samples.read("a", printed).language()))
        .isEqualTo(Samples.shape(Language.regex("[a-d, \":0\\\\]e*(?s:.)x?")));
    Files.writeString(folder.resolve("script"), "regex a:b;\n" + command + " > out\n");
    assertThat(Samples.refusal("a", Tools.run("foma", folder, "foma -q -f script >log; cat out")))
        .contains("transducer");
  }
}
