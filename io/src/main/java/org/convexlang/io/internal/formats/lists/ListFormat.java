package org.convexlang.io.internal.formats.lists;

import java.util.List;
import java.util.Objects;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Entries;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.ReadingOption;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** A format that holds entries, which are words unless the settings make them patterns. */
public abstract class ListFormat extends FileFormat {
  ListFormat(String name, String... extensions) {
    super(name, extensions);
  }

  /** Returns null if this text holds no list, though others of its format do. */
  abstract @Nullable Entries entries(Text text, FormatSettings settings) throws InputException;

  @Override
  public boolean heeds(ReadingOption option, FormatSettings settings) {
    return switch (option) {
      case COLUMN, PATTERNS -> true;
      case SYNTAX -> settings.patterns;
      case SEPARATOR, EPSILON -> !settings.patterns;
      case NORMALIZATION ->
          !settings.patterns || settings.group != null || settings.foldsPatterns();
      case DELIMITER, PATH, ACCEPT, GUARDS, SYMBOL_TABLE -> false;
    };
  }

  @Override
  public List<ParsedLanguage> read(Text text, FormatSettings settings) throws InputException {
    return languageOf(Objects.requireNonNull(entries(text, settings)), text, settings);
  }

  static List<ParsedLanguage> languageOf(Entries entries, Text text, FormatSettings settings)
      throws InputException {
    if (!settings.furtherColumns.isEmpty()) {
      throw text.error("a language is made of one column", "a further {Column} is for clashes");
    }
    return List.of(
        settings.patterns
            ? new PatternList(entries, text, settings)
            : new WordList(entries, text, settings));
  }
}
