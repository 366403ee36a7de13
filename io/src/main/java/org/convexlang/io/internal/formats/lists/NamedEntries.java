package org.convexlang.io.internal.formats.lists;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.Language;
import org.convexlang.NamedLanguage;
import org.convexlang.RegexException;
import org.convexlang.internal.collect.IntList;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Column;
import org.convexlang.io.internal.formats.Entries;
import org.convexlang.io.internal.formats.Entry;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.Preview;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The entries of a list kept apart, repeats included, each with its name, group and line. */
public final class NamedEntries {
  public final List<NamedLanguage> list = new ArrayList<>();
  public final IntList lines = new IntList();

  private final Entries entries;
  private final boolean arePatterns;
  private final Text text;
  private final FormatSettings settings;
  private final WordKeys keys;
  private final Previewer previewer;
  private final Interner<String> groups = Interners.newStrongInterner();
  private boolean hasName;
  private boolean hasGroup;

  private NamedEntries(Entries entries, boolean arePatterns, Text text, FormatSettings settings) {
    this.entries = entries;
    this.arePatterns = arePatterns;
    this.text = text;
    this.settings = settings;
    this.keys = new WordKeys(settings, entries.isExact());
    this.previewer = new Previewer(arePatterns);
  }

  /** Reads the entries, or returns null if the format holds no list. */
  public static @Nullable NamedEntries read(FileFormat format, Text text, FormatSettings settings)
      throws InputException {
    NamedEntries named;
    if (format instanceof ListFormat listed) {
      named = new NamedEntries(listed.entries(text, settings), settings.patterns, text, settings);
    } else if (format instanceof RegexFormat) {
      named = new NamedEntries(new PatternLines(text, settings.syntax), true, text, settings);
    } else {
      return null;
    }
    named.entries.sendTo(named::add);
    if (named.list.isEmpty()) {
      text.warn("no entry, so nothing can clash");
    } else {
      named.require(settings.name, named.hasName, "{Name}");
      named.require(settings.group, named.hasGroup, "{Group}");
    }
    return named;
  }

  public Preview preview() {
    return previewer.preview();
  }

  /** Some entries may lack a column, as a key binding may lack a context, but not all of them. */
  private void require(@Nullable Column column, boolean isFound, String setting)
      throws InputException {
    if (column != null && !isFound) {
      throw text.error(
          "no entry has the column " + column,
          setting + " takes a number, or a heading or a key if {Column} is given one too");
    }
  }

  private void add(Entry entry) throws InputException {
    String name = settings.name == null ? entries.nameOf(entry) : entry.cell(settings.name);
    String group = settings.group == null ? null : entry.cell(settings.group);
    hasName |= name != null;
    hasGroup |= group != null;
    String shown = name == null ? "" : name;
    NamedLanguage named = arePatterns ? pattern(shown, entry) : word(shown, entry);
    list.add(group == null ? named : named.inGroup(groups.intern(group)));
    lines.add(entry.line());
  }

  private NamedLanguage word(String name, Entry entry) throws InputException {
    WordList.inspect(entry.text(), entry.line(), entries.isExact(), text, settings);
    String key = keys.keyOf(entry.text());
    previewer.addWord(key, keys);
    return settings.separator == null
        ? NamedLanguage.ofWord(name, key)
        : NamedLanguage.ofWord(name, keys.wordOf(key));
  }

  private NamedLanguage pattern(String name, Entry entry) throws InputException {
    previewer.addPattern(entry.text());
    PatternList.inspect(entry, text, settings.syntax);
    try {
      return NamedLanguage.of(name, Language.regex(entry.text(), settings.syntax));
    } catch (RegexException e) {
      throw PatternList.refusal(e, text, entry.line());
    }
  }
}
