package org.convexlang.io.internal.formats.lists;

import java.util.List;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Entries;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.ReadingOption;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.formats.lists.automata.Survey;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Strings, keys or automata in JSON, with the comments and trailing commas that editors allow. */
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
  static final String KEYS_AS_WORDS = "keys as words";

  /** The line at which to warn that a list may be a configuration, or 0 for no warning. */
  private final int doubtfulLine;

  public JsonFormat() {
    this(0);
  }

  private JsonFormat(int doubtfulLine) {
    super("json", "json", "jsonc", "jsonl", "ndjson");
    this.doubtfulLine = doubtfulLine;
  }

  /**
   * Returns the format for a text that opens as a configuration does. An automaton opens so too, so
   * the warning waits until the text has turned out to be a list.
   */
  public static JsonFormat doubtingAt(int line) {
    return new JsonFormat(line);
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
  @Nullable Entries entries(Text text, FormatSettings settings) throws InputException {
    Survey survey = Survey.of(text, settings);
    return survey.hasAutomata() ? null : entries(survey, text, settings);
  }

  private Entries entries(Survey survey, Text text, FormatSettings settings) {
    if (doubtfulLine > 0) {
      text.warnOnce(
          KEYS_AS_WORDS,
          doubtfulLine,
          "this may be a configuration, and its outermost keys are read as the words",
          "choose others with {Path}, or say {Format JSON}");
    }
    return new JsonEntries(text, settings, survey.outermostValues());
  }

  @Override
  public List<ParsedLanguage> read(Text text, FormatSettings settings) throws InputException {
    Survey survey = Survey.of(text, settings);
    if (!survey.hasAutomata()) {
      return languageOf(entries(survey, text, settings), text, settings);
    }
    // The caller warns only of the settings that no JSON has a use for.
    for (ReadingOption option : ReadingOption.values()) {
      if (option != ReadingOption.PATH
          && option != ReadingOption.EPSILON
          && heeds(option, settings)) {
        option.warnIfMade(settings, text, "an automaton");
      }
    }
    return survey.readAutomata();
  }

  @Override
  public boolean heeds(ReadingOption option, FormatSettings settings) {
    return option == ReadingOption.PATH || super.heeds(option, settings);
  }
}
