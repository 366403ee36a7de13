package org.convexlang.io.internal.formats.lists;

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
  public final Preview preview;

  private final Entries entries;
  private final boolean arePatterns;
  private final Text text;
  private final FormatSettings settings;
  private final WordIntake words;
  private final Previewer patterns = new Previewer(true);

  /** Null unless a column for groups was given. */
  private final @Nullable EntryGroups groups;

  private boolean hasName;

  private NamedEntries(Entries entries, boolean arePatterns, Text text, FormatSettings settings)
      throws InputException {
    this.entries = entries;
    this.arePatterns = arePatterns;
    this.text = text;
    this.settings = settings;
    this.words = new WordIntake(text, settings, entries.isExact());
    this.groups = settings.group == null ? null : new EntryGroups(text, settings, settings.group);
    entries.sendTo(this::add);
    this.preview = arePatterns ? patterns.preview() : words.finish();
    if (list.isEmpty()) {
      text.warn("no entry, so nothing can clash");
      return;
    }
    require(settings.name, hasName, "{Name}");
    if (groups != null) {
      require(settings.group, groups.isColumnFound(), "{Group}");
      groups.finish();
    }
  }

  /** Reads the entries, or returns null if the format holds no list. */
  public static @Nullable NamedEntries read(FileFormat format, Text text, FormatSettings settings)
      throws InputException {
    if (format instanceof ListFormat listed) {
      return new NamedEntries(listed.entries(text, settings), settings.patterns, text, settings);
    }
    return format instanceof RegexFormat
        ? new NamedEntries(new PatternLines(text, settings.syntax), true, text, settings)
        : null;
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
    hasName |= name != null;
    String shown = name == null ? "" : name;
    NamedLanguage named = arePatterns ? pattern(shown, entry) : word(shown, entry);
    list.add(groups == null ? named : named.inGroup(groups.take(entry)));
    lines.add(entry.line());
  }

  private NamedLanguage word(String name, Entry entry) throws InputException {
    String key = words.take(entry);
    return settings.separator == null
        ? NamedLanguage.ofWord(name, key)
        : NamedLanguage.ofWord(name, words.keys.wordOf(key));
  }

  private NamedLanguage pattern(String name, Entry entry) throws InputException {
    patterns.addPattern(entry.text());
    PatternList.inspect(entry, text, settings.syntax);
    try {
      return NamedLanguage.of(name, Language.regex(entry.text(), settings.syntax));
    } catch (RegexException e) {
      throw PatternList.refusal(e, text, entry.line());
    }
  }
}
