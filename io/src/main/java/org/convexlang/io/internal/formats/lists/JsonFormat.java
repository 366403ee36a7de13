package org.convexlang.io.internal.formats.lists;

import org.convexlang.io.internal.formats.Entries;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ReadingOption;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.text.Text;

/** Strings or keys in JSON, with the comments and trailing commas that editors allow. */
public final class JsonFormat extends ListFormat {
  private static final String GAP = "(?:\\s++|//.*+|/\\*(?s:.*?)\\*/)*+";

  /** A sample cuts a long line, and so may cut a string. */
  private static final String STRING =
      "([\"'])(?:(?:\\\\.|(?!\\1).)*+\\1" + GAP + "[,:\\]]|.{200})";

  /**
   * A list of operators may open with brackets too, so more must follow: a string or a key, a
   * number and a comma on a line of their own, or more brackets than any word has.
   */
  private static final String OPENING =
      "(?:[\\[{]"
          + GAP
          + ")++"
          + STRING
          + "|(?:\\["
          + GAP
          + ")*+\\{"
          + GAP
          + "\\w+:\\s*[\"'\\[{\\d]|\\[\n(?:-?[\\d.]+|null),\n|\\[{100}|(?:\\[\n){100}|(?:\\[]|\\{})\\z";

  /** The topic of a doubt that both detection and reading may have, so that it is voiced once. */
  public static final String KEYS_AS_WORDS = "keys as words";

  public JsonFormat() {
    super("json", "json", "jsonc", "jsonl", "ndjson");
  }

  @Override
  public boolean isImpliedBy(FormatSettings settings) {
    return settings.path != null;
  }

  @Override
  public boolean recognises(Sample sample, FormatSettings settings) {
    return (sample.opening.startsWith("[") || sample.opening.startsWith("{"))
        && sample.opensWith(OPENING);
  }

  @Override
  Entries entries(Text text, FormatSettings settings) {
    return new JsonEntries(text, settings);
  }

  @Override
  public boolean heeds(ReadingOption option, FormatSettings settings) {
    return option == ReadingOption.PATH || super.heeds(option, settings);
  }
}
