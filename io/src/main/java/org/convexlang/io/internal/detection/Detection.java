package org.convexlang.io.internal.detection;

import java.util.Set;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.detection.Genre.Strength;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.formats.lexers.LexerFormat;
import org.convexlang.io.internal.formats.lists.JsonFormat;
import org.convexlang.io.internal.formats.lists.ListFormat;
import org.convexlang.io.internal.formats.lists.RegexFormat;
import org.convexlang.io.internal.formats.lists.WordsFormat;
import org.convexlang.io.internal.registry.Registry;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the format of an input for which the caller has named none. The first of these decides.
 *
 * <ol>
 *   <li>A format's own extension, unless that is a lexer's and the text is plainly a list.
 *   <li>Settings that only a list or patterns have, with a warning if the text looks like something
 *       else.
 *   <li>A format's own signs, with a warning if other files have them too.
 *   <li>The signature of a {@link ForeignKind}, the lines of a {@link Genre}, or a {@link
 *       ListFault}, each of which refuses the text, or warns where its evidence is weak.
 *   <li>The text is a list of words, with a warning unless its name or its lines bear that out.
 * </ol>
 *
 * <p>No other extension refuses a text, since a list of words may have been written under any name.
 */
public final class Detection {
  private static final Set<String> LIST_EXTENSIONS =
      Set.of("txt", "text", "csv", "tsv", "lst", "list", "dic", "dict", "vocab", "wordlist");

  /** A vocabulary maps its keys to numbers or null, and a configuration to anything. */
  private static final Sign JSON_SETTING =
      new Sign(":", "\\A\\{(?s:.*?)\\w[\"']?\\s*:\\s*(?!null)[^-\\s\\d]");

  /** Under JSON's own extension strings may be a keymap's, so only these values raise a doubt. */
  private static final Sign JSON_STRUCTURE =
      new Sign(
          ":", "\\A\\{(?s:.*?)\\w\"\\s*:\\s*(?:true\\b|false\\b|\\{\\s*[\"}]|\\[\\s*[\"\\]{])");

  private final Sample sample;
  private final Text text;
  private final FormatSettings settings;
  private final String extension;

  private Detection(Text text, FormatSettings settings) {
    this.sample = new Sample(text);
    this.text = text;
    this.settings = settings;
    this.extension = Text.extension(text.name());
  }

  /** Returns the format, and leaves a warning with the text if that is a guess. */
  public static FileFormat formatOf(Text text, FormatSettings settings) throws InputException {
    FileFormat byExtension = Registry.ofFileName(text.name());
    if (byExtension instanceof JsonFormat && settings.path == null && settings.column == null) {
      return new Detection(text, settings).json(JSON_STRUCTURE);
    }
    return byExtension != null && !isListNamedLikeLexer(byExtension, text, settings)
        ? byExtension
        : new Detection(text, settings).byContent();
  }

  /** Lists that Convex wrote under a name such as {@code words.lex} must still open. */
  private static boolean isListNamedLikeLexer(
      FileFormat byExtension, Text text, FormatSettings settings) {
    return byExtension instanceof LexerFormat lexer
        && !lexer.hasSignature(text)
        && (settings.isForList() || settings.patterns || WrittenForm.isKeptBy(text));
  }

  private FileFormat byContent() throws InputException {
    if (sample.size() == 0) {
      throw text.error("is empty", "to read it as the empty language, name a format with {Format}");
    }
    FileFormat recognised = recognised();
    FileFormat implied = implied(recognised);
    if (implied != null) {
      warnOfOtherLook(implied, recognised);
      return implied;
    }
    if (recognised instanceof JsonFormat) {
      return json(JSON_SETTING);
    }
    if (recognised != null) {
      warnIfGuessed(recognised);
      return recognised;
    }
    int warningsBefore = text.warnings().size();
    Objection objection = objectionToWords();
    if (objection != null && objection.refuses()) {
      throw text.error(objection.line(), objection.cause(), objection.remedy());
    }
    if (objection != null) {
      text.warnOnce(objection.cause(), objection.line(), objection.cause(), objection.remedy());
    } else {
      warnUnlessNameFits();
    }
    // If the guess is wrong, the indentation matters, and a list written in its place would lose
    // it.
    if (text.warnings().size() > warningsBefore && isIndented()) {
      text.leavePartOut();
    }
    return Registry.named("words");
  }

  private @Nullable FileFormat recognised() {
    for (FileFormat format : Registry.FORMATS) {
      if (format.recognises(sample, settings)) {
        return format;
      }
    }
    return null;
  }

  /** Returns the format that the settings ask for, if they ask for one. */
  private @Nullable FileFormat implied(@Nullable FileFormat recognised) {
    for (FileFormat format : Registry.FORMATS) {
      // A column or a separator shows that the text is a list, but not of which kind.
      boolean isMeant = settings.isForList() && format instanceof ListFormat;
      if (format.isImpliedBy(settings) || (isMeant && format.equals(recognised))) {
        return format;
      }
    }
    return recognised instanceof RegexFormat ? recognised : null;
  }

  private void warnOfOtherLook(FileFormat implied, @Nullable FileFormat recognised) {
    // Patterns have no signs of their own, and are recognised by the settings alone.
    String look =
        recognised == null || recognised instanceof RegexFormat
            ? otherKind()
            : otherFormat(implied, recognised);
    if (look != null) {
      text.warn(
          sample.firstLine(),
          "read as " + implied.name + ", though it looks like " + look,
          "name its format with {Format}");
    }
  }

  private @Nullable String otherFormat(FileFormat implied, FileFormat recognised) {
    return !recognised.equals(implied) && recognised.isCertain(sample) ? recognised.name : null;
  }

  /** A weak likeness does not count here, since the caller has said what the text is. */
  private @Nullable String otherKind() {
    ForeignKind kind = ForeignKind.of(sample);
    if (kind != null) {
      return kind.name();
    }
    Genre genre = genre();
    return genre != null && genre.strength == Strength.STRONG ? genre.name() : null;
  }

  private void warnIfGuessed(FileFormat format) {
    if (!format.isCertain(sample)) {
      text.warn(
          sample.firstLine(),
          "read as " + format.name + ", which is a guess from the form of the lines",
          "name its format with {Format}");
    }
  }

  private FileFormat json(Sign ofConfiguration) {
    return ofConfiguration.opens(sample.opening)
        ? JsonFormat.doubtingAt(sample.firstLine())
        : Registry.named("json");
  }

  /** Returns the objection that says most about the text: any refusal comes before a warning. */
  private @Nullable Objection objectionToWords() {
    ForeignKind kind = ForeignKind.of(sample);
    if (kind != null) {
      return kind.refusal(sample);
    }
    Genre genre = genre();
    Objection graver =
        Objection.graver(genre == null ? null : genre.objection(), ListFault.of(sample, extension));
    // Once the content has refused the text, the name may say better what it is.
    ForeignKind named = ForeignKind.ofExtension(extension);
    return named != null && graver != null && graver.refuses() ? named.refusal(sample) : graver;
  }

  /** Returns null if the text looks like a list, or like a table. */
  private @Nullable Genre genre() {
    Genre genre = new Genre(sample, LIST_EXTENSIONS.contains(extension));
    if (genre.strength == Strength.NONE) {
      return null;
    }
    return genre.mayBeTable() && WordsFormat.columnsOf(text) != null ? null : genre;
  }

  private boolean isIndented() {
    return sample.lines.stream().anyMatch(Sample.Line::isIndented);
  }

  /** Warns unless the name has a list's extension, or has none and each line is one word. */
  private void warnUnlessNameFits() {
    if (LIST_EXTENSIONS.contains(extension)) {
      return;
    }
    String guess = "read as one word a line, which is a guess, since ";
    if (!extension.isEmpty()) {
      text.warn(guess + "." + extension + " is no extension of a list", Objection.CONFIRM);
      return;
    }
    for (Sample.Line line : sample.lines) {
      if (LineSort.wordCount(line.text()) > 1) {
        text.warn(line.number(), guess + "this line has several", Objection.CONFIRM);
        return;
      }
    }
  }
}
