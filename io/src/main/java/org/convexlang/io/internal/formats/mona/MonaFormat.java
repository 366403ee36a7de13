package org.convexlang.io.internal.formats.mona;

import java.util.List;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.ReadingOption;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.text.Text;

/**
 * An automaton in MONA's external format. Many other programs name their files {@code .dfa} too, so
 * it has no extension of its own, and is known by its first lines.
 */
public final class MonaFormat extends FileFormat {
  public MonaFormat() {
    super("mona");
  }

  @Override
  public boolean recognises(Sample sample, FormatSettings settings) {
    return sample.opening.startsWith("MONA ")
        && (sample.opensWith("MONA (DFA|GTA)\nnumber of ")
            || Text.extension(sample.text.name()).equals("dfa"));
  }

  @Override
  public boolean heeds(ReadingOption option, FormatSettings settings) {
    return option == ReadingOption.GUARDS;
  }

  @Override
  public List<ParsedLanguage> read(Text text, FormatSettings settings) throws InputException {
    return List.of(new MonaReader(text).read());
  }
}
