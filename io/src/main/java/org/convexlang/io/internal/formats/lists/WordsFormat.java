package org.convexlang.io.internal.formats.lists;

import java.io.IOException;
import java.io.Writer;
import org.convexlang.Language;
import org.convexlang.Word;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Entries;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ReadingOption;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** One word a line, or a column of a table. */
public final class WordsFormat extends ListFormat implements FileFormat.Writable {
  /** A doubt that both detection and reading may have. As their topic, it is voiced only once. */
  public static final String LIKE_A_PATTERN = "read as a word, though it looks like a pattern";

  public WordsFormat() {
    super("words", "words");
  }

  /** Any text is such a list, so there is no sign of one. Detection weighs what else it may be. */
  @Override
  public boolean recognises(Sample sample, FormatSettings settings) {
    return false;
  }

  /** Says how the lines are split into columns, if most are. */
  public static @Nullable String columnsOf(Text text) {
    return Columns.describe(text, null);
  }

  @Override
  Entries entries(Text text, FormatSettings settings) throws InputException {
    if (settings.column != null) {
      return new Table(text, settings, settings.column);
    }
    if (settings.delimiter != null) {
      throw text.error("a table needs a column as well as a delimiter", "see {Column}");
    }
    return settings.patterns
        ? new PatternLines(text, settings.syntax)
        : new WordLines(text, settings.separator);
  }

  @Override
  public void write(Language language, FormatSettings settings, Writer out) throws IOException {
    new WordsWriter(settings.separator).write(language, settings.order, settings.options, out);
  }

  @Override
  public void write(Iterable<Word> words, FormatSettings settings, Writer out) throws IOException {
    new WordsWriter(settings.separator).write(words, out);
  }

  @Override
  public boolean isImpliedBy(FormatSettings settings) {
    return settings.isForList();
  }

  @Override
  public boolean heeds(ReadingOption option, FormatSettings settings) {
    return option == ReadingOption.DELIMITER || super.heeds(option, settings);
  }
}
