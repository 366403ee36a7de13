package org.convexlang.io.internal.formats;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.convexlang.Language;
import org.convexlang.Word;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Text;

/**
 * A format: its name, extensions, detection, reader and any writer. Every format's class is loaded
 * at start-up, so it leaves its parser, and any library, to classes that load only when called.
 */
public abstract class FileFormat {
  /** What a format implements if it is written as well as read. */
  public interface Writable {
    /** Writes nothing at all if the format cannot hold the language. */
    void write(Language language, FormatSettings settings, Writer out) throws IOException;

    default void write(Iterable<Word> words, FormatSettings settings, Writer out)
        throws IOException {
      write(Language.ofWords(ImmutableList.copyOf(words)), settings, out);
    }
  }

  /** The name of the format's constant in the public enum, in lower case. */
  public final String name;

  /** In lower case, without the dot. */
  public final List<String> extensions;

  protected FileFormat(String name, String... extensions) {
    this.name = name;
    this.extensions = List.of(extensions);
  }

  /** Returns whether the settings choose this format for an input whose extension chooses none. */
  public boolean isImpliedBy(FormatSettings settings) {
    return false;
  }

  /** Returns whether reading makes use of a setting, given all that were made. */
  public boolean heeds(ReadingOption option, FormatSettings settings) {
    return option == ReadingOption.EPSILON;
  }

  /** Warns of each setting that was made, and that this format has ignored in reading a text. */
  public final void warnOfIgnored(FormatSettings settings, Text text) {
    for (ReadingOption option : ReadingOption.values()) {
      if (option.isMade(settings) && !heeds(option, settings)) {
        boolean isPatterns = settings.patterns && heeds(ReadingOption.PATTERNS, settings);
        text.warn("this is read as " + (isPatterns ? "patterns" : name), option.purpose);
      }
    }
  }

  /**
   * Returns whether a text shows the signs of this format, given that it shows those of none that
   * the registry lists earlier.
   */
  public abstract boolean recognises(Sample sample, FormatSettings settings);

  /**
   * Returns whether a text that this format recognises can hardly be anything else. A format with
   * no signature, whose lines other files have by chance, asks for more here.
   */
  public boolean isCertain(Sample sample) {
    return true;
  }

  /** Reads the one or more languages of the text, and leaves any warnings with it. */
  public abstract List<ParsedLanguage> read(Text text, FormatSettings settings)
      throws InputException;
}
