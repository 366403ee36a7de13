package org.convexlang.io.internal.formats.graph;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.convexlang.Language;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.draw.AutomatonPicture;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.ReadingOption;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.text.Text;

/** An automaton as a GraphML graph. */
public final class GraphMlFormat extends FileFormat implements FileFormat.Writable {
  public GraphMlFormat() {
    super("graphml", "graphml");
  }

  @Override
  public boolean recognises(Sample sample, FormatSettings settings) {
    return sample.isXml() && sample.opening.contains("<graphml");
  }

  @Override
  public boolean heeds(ReadingOption option, FormatSettings settings) {
    return option == ReadingOption.ACCEPT
        || option == ReadingOption.SYMBOL_TABLE
        || super.heeds(option, settings);
  }

  @Override
  public List<ParsedLanguage> read(Text text, FormatSettings settings) throws InputException {
    return GraphMlReader.read(text, settings);
  }

  @Override
  public void write(Language language, FormatSettings settings, Writer out) throws IOException {
    out.write(GraphMlWriter.text(AutomatonPicture.whole(language.automaton())));
  }
}
