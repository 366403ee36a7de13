package org.convexlang.io.internal.formats;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.convexlang.Options;
import org.convexlang.RegexSyntax;
import org.convexlang.SymbolSet;
import org.convexlang.Word;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows about a file that the file does not say. A reader or a writer sets one
 * field of a fresh copy, and nothing changes it after.
 */
public final class FormatSettings implements Cloneable {
  public @Nullable Charset encoding;

  /** Symbols to add to the alphabet. */
  public SymbolSet alphabet = SymbolSet.empty();

  /** One more label that stands for ε. */
  public @Nullable String epsilon;

  /** The outputs of a Moore machine's accepting states. */
  public Set<String> accept = Set.of();

  /** OpenFst's symbol table: the name of each number. */
  public @Nullable Map<Long, String> symbols;

  public RegexSyntax syntax = RegexSyntax.JAVA;

  /** The column that has the entries of a list. */
  public @Nullable Column column;

  /** The column that names each entry. */
  public @Nullable Column name;

  /** The column that puts each entry in a group. */
  public @Nullable Column group;

  /** What stands between the cells of a table. */
  public @Nullable Character delimiter;

  /** The JSON Pointer to the entries. */
  public @Nullable String path;

  /** Whether the entries of a list are patterns, and not words. */
  public boolean patterns;

  /** Whether the caller named the format of words, and so knows that they are no patterns. */
  public boolean areWordsMeant;

  /** What stands between the tokens of a word. */
  public @Nullable String separator;

  public Normalizer.@Nullable Form normalization;

  /** Limits the work of a reader. */
  public @Nullable Duration timeout;

  /** The words that a list is to start with. */
  public List<Word> order = List.of();

  /** Limits the work of a writer. */
  public Options options = Options.defaults();

  /** Hears of what the format's own programs would read differently in a written file. */
  public @Nullable Consumer<String> listener;

  public FormatSettings copy() {
    try {
      return (FormatSettings) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns a word or a group in the normal form, if one was asked for. */
  public String normalised(String written) {
    return normalization == null ? written : Normalizer.normalize(written, normalization);
  }

  /** Returns whether a setting shows that the input is a list. */
  public boolean isForList() {
    return column != null || delimiter != null || separator != null;
  }
}
