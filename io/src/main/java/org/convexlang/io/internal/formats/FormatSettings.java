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

  /** Whether the labels of a drawing are Boolean formulas. */
  public boolean hasGuards;

  /** Whether ε is to be added to the language. */
  public boolean addsEmptyWord;

  /** OpenFst's symbol table: the name of each number. */
  public @Nullable Map<Long, String> symbols;

  public RegexSyntax syntax = RegexSyntax.JAVA;

  /** The column that has the entries of a list. */
  public @Nullable Column column;

  /** The columns that have the other parts of each entry. */
  public List<Column> furtherColumns = List.of();

  /** The column that names each entry. */
  public @Nullable Column name;

  /** The column that puts each entry in a group. */
  public @Nullable Column group;

  /** Whether an entry with no group is in every group. */
  public boolean areUngroupedInAll;

  /** Whether the input is one of several lists that make one. */
  public boolean isJoined;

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

  /** Whether words, patterns and groups are taken without regard to case. */
  public boolean foldsCase;

  /** Whether words are keys, whose case and order of modifiers do not matter. */
  public boolean foldsKeys;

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

  /** Returns whether a word may be read as other than it is written. */
  public boolean respells() {
    return normalization != null || foldsCase || foldsKeys;
  }

  /** Returns a word or a group in the normal form, and with its case folded, as far as asked. */
  public String normalised(String written) {
    String normal = inNormalForm(written);
    // Folding may put accents out of their form, and a form such as NFKC may bring in capitals.
    return foldsCase ? inNormalForm(Respelling.foldCase(normal)) : normal;
  }

  private String inNormalForm(String text) {
    return normalization == null ? text : Normalizer.normalize(text, normalization);
  }

  /**
   * Returns whether patterns are to match either case. The textbook's syntax has no way to say so.
   */
  public boolean foldsPatterns() {
    return (foldsCase || foldsKeys) && syntax != RegexSyntax.TEXTBOOK;
  }

  /** Returns whether a setting shows that the input is a list. */
  public boolean isForList() {
    return column != null || delimiter != null || separator != null || foldsKeys;
  }
}
