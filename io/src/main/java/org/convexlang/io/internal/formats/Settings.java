package org.convexlang.io.internal.formats;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Map;
import org.convexlang.RegexSyntax;
import org.convexlang.SymbolSet;
import org.convexlang.io.Format;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows about the input that the input does not say. A {@code LanguageReader} fills
 * in a fresh copy, and nothing changes it after.
 */
public final class Settings {
  public @Nullable Format format;
  public @Nullable Charset encoding;

  /** Symbols to add to the alphabet. */
  public SymbolSet alphabet = SymbolSet.empty();

  /** One more label that stands for ε. */
  public @Nullable String epsilon;

  /** OpenFst's symbol table: the name of each number. */
  public @Nullable Map<Long, String> symbols;

  public RegexSyntax syntax = RegexSyntax.JAVA;

  /** The column of a word list: its number from 1, or else 0 and maybe its heading. */
  public int column;

  public @Nullable String heading;

  /** What stands between the tokens of a word. */
  public @Nullable String separator;

  public Normalizer.@Nullable Form normalization;

  public Settings copy() {
    Settings copy = new Settings();
    copy.format = format;
    copy.encoding = encoding;
    copy.alphabet = alphabet;
    copy.epsilon = epsilon;
    copy.symbols = symbols;
    copy.syntax = syntax;
    copy.column = column;
    copy.heading = heading;
    copy.separator = separator;
    copy.normalization = normalization;
    return copy;
  }

  public boolean hasColumn() {
    return column > 0 || heading != null;
  }
}
