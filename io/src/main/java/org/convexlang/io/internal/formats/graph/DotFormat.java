package org.convexlang.io.internal.formats.graph;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.convexlang.Language;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.ReadingOption;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.text.Text;

/** An automaton drawn for Graphviz. */
public final class DotFormat extends FileFormat implements FileFormat.Writable {
  public DotFormat() {
    super("dot", "dot", "gv");
  }

  @Override
  public boolean recognises(Sample sample, FormatSettings settings) {
    return sample.opensWith("(?i)(strict\\s+)?(di)?graph(\\s+(\\w+|\"[^\"]*\"))?\\s*\\{");
  }

  @Override
  public boolean heeds(ReadingOption option, FormatSettings settings) {
    return option == ReadingOption.ACCEPT
        || option == ReadingOption.GUARDS
        || option == ReadingOption.SYMBOL_TABLE
        || super.heeds(option, settings);
  }

  @Override
  public List<ParsedLanguage> read(Text text, FormatSettings settings) throws InputException {
    return DotReader.read(text, settings);
  }

  @Override
  public void write(Language language, FormatSettings settings, Writer out) throws IOException {
    ListedDotWriter.write(language.automaton(), out);
  }
}
