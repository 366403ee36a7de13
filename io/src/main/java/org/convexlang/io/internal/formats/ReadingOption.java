package org.convexlang.io.internal.formats;

import org.convexlang.RegexSyntax;
import org.convexlang.io.internal.text.Text;

/**
 * The settings that only some formats heed. Each format says which those are, and any other that
 * was made gets a warning, so none is dropped in silence.
 */
public enum ReadingOption {
  SYNTAX("{Syntax} is for patterns"),
  COLUMN("{Column} is for lists"),
  DELIMITER("{Delimiter} is for tables"),
  PATH("{Path} is for JSON"),
  PATTERNS("{Patterns} is for lists"),
  SEPARATOR("{Separator} is for word lists"),
  NORMALIZATION("{Normalization} is for word lists"),
  EPSILON("{Epsilon} is for word lists, grammars, and automata that name their labels"),
  ACCEPT("{Accept} is for Moore machines in DOT"),
  GUARDS("{Guards} is for DOT"),
  SYMBOL_TABLE("{SymbolTable} is for the numbers that OpenFst prints");

  /** Says what the setting is for, as the hint of a warning. */
  final String purpose;

  ReadingOption(String purpose) {
    this.purpose = purpose;
  }

  /** Warns, if this setting was made, that it has no effect on a text that is read in this way. */
  public void warnIfMade(FormatSettings settings, Text text, String readAs) {
    if (isMade(settings)) {
      text.warn("this is read as " + readAs, purpose);
    }
  }

  boolean isMade(FormatSettings settings) {
    return switch (this) {
      case SYNTAX -> settings.syntax != RegexSyntax.JAVA;
      case COLUMN -> settings.column != null;
      case DELIMITER -> settings.delimiter != null;
      case PATH -> settings.path != null;
      case PATTERNS -> settings.patterns;
      case SEPARATOR -> settings.separator != null;
      case NORMALIZATION -> settings.respells();
      case EPSILON -> settings.epsilon != null;
      case ACCEPT -> !settings.accept.isEmpty();
      case GUARDS -> settings.hasGuards;
      case SYMBOL_TABLE -> settings.symbols != null;
    };
  }
}
