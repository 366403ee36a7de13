package org.convexlang.io.internal.formats.lists;

import com.google.common.collect.Lists;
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

/**
 * The entries of one list, or of several that are joined, kept apart and with their repeats. Each
 * has its name, its group and its line, and a part for each column that was chosen.
 */
public final class NamedEntries {
  /** One input, with its entries still to be sent. */
  public record Listing(Text text, Entries entries, boolean arePatterns) {
    /** Returns null if the text holds no list. */
    public static @Nullable Listing of(FileFormat format, Text text, FormatSettings settings)
        throws InputException {
      if (format instanceof ListFormat listed) {
        Entries entries = listed.entries(text, settings);
        return entries == null ? null : new Listing(text, entries, settings.patterns);
      }
      return format instanceof RegexFormat
          ? new Listing(text, new PatternLines(text, settings.syntax), true)
          : null;
    }
  }

  public final List<NamedLanguage> list = new ArrayList<>();
  public final IntList lines = new IntList();

  /** For each input, the number of entries up to its end. */
  public final IntList ends = new IntList();

  /**
   * Each entry as it was written, or null if it has kept its spelling. The list is empty if nothing
   * can change a spelling.
   */
  public final List<@Nullable String> written = new ArrayList<>();

  public final Preview preview;

  private final FormatSettings settings;
  private final List<Part> parts = new ArrayList<>();
  private final boolean mayRespell;
  private final Previewer previewer;
  private final OverlookedColumn overlooked;

  /** Null unless a column for groups was given. */
  private final @Nullable EntryGroups groups;

  private boolean hasName;

  /** The headings of the first entry, which an error about a missing column lists. */
  private List<String> headings = List.of();

  /** One column of all the inputs. */
  private final class Part {
    /** Null for the first part, which is the entry's own text. */
    final @Nullable Column further;

    final List<WordCheck> sharedChecks = WordIntake.checksAcrossInputs();
    boolean hasArrays;

    /** Whether any input has the column, and whether the one at hand does. */
    boolean isFound;

    boolean isFoundHere;

    Part(@Nullable Column further, List<Listing> inputs) throws InputException {
      this.further = further;
      Column column = further != null ? further : settings.column;
      for (Listing input : inputs) {
        hasArrays |= column != null && input.entries().hasArraysIn(column);
      }
    }

    /** A sample that lacks a further index has the empty word there. */
    Entry of(Entry entry) {
      if (further == null) {
        return entry;
      }
      String cell = entry.cell(further);
      isFoundHere |=
          cell != null || (further.heading() != null && further.indexIn(entry.headings()) >= 0);
      return new Entry(cell == null ? "" : cell, entry.line());
    }
  }

  /** Reads the entries of one input or more. */
  public NamedEntries(List<Listing> inputs, FormatSettings settings) throws InputException {
    this.settings = settings;
    previewer = new Previewer(inputs.stream().allMatch(Listing::arePatterns));
    overlooked = new OverlookedColumn(settings);
    groups = settings.group == null ? null : new EntryGroups(settings, settings.group);
    parts.add(new Part(null, inputs));
    for (Column further : settings.furtherColumns) {
      parts.add(new Part(further, inputs));
    }
    mayRespell = settings.respells() || parts.stream().anyMatch(part -> part.hasArrays);
    for (Listing input : inputs) {
      read(input);
    }
    preview = previewer.preview();
    if (!list.isEmpty()) {
      finish(inputs.get(0).text());
    }
  }

  private void read(Listing input) throws InputException {
    int before = list.size();
    List<WordIntake> intakes = new ArrayList<>();
    for (Part part : parts) {
      WordKeys keys = new WordKeys(settings, input.entries().isExact(), part.hasArrays);
      intakes.add(new WordIntake(input.text(), settings, keys, part.sharedChecks));
    }
    input.entries().sendTo(entry -> add(entry, input, intakes));
    intakes.forEach(WordIntake::finish);
    ends.add(list.size());
    for (Part part : parts) {
      if (part.further != null && !part.isFoundHere && settings.isJoined) {
        input
            .text()
            .warn(
                "no entry here has the column " + part.further + ", so that part of each is empty");
      }
      part.isFound |= part.isFoundHere;
      part.isFoundHere = false;
    }
    if (list.size() == before) {
      input.text().warn(settings.isJoined ? "no entry" : "no entry, so nothing can clash");
    }
  }

  private void finish(Text first) throws InputException {
    for (Part part : parts) {
      require(part.further, part.isFound, "{Column}", first);
    }
    require(settings.name, hasName, "{Name}", first);
    if (settings.foldsKeys && settings.separator == null && !parts.get(0).hasArrays) {
      first.warn(
          "keys are compared letter by letter, so that f1 is a prefix of f10",
          "to make each key one symbol, say {Separator ' '}");
    }
    if (groups == null) {
      return;
    }
    // Where no entry has a context, all of them hold everywhere, and all are compared anyway.
    if (settings.areUngroupedInAll && !groups.isColumnFound()) {
      first.warn("no entry has the column " + settings.group + ", so all entries are compared");
    } else {
      require(settings.group, groups.isColumnFound(), "{Group}", first);
    }
    groups.finish(list);
  }

  /** Some entries may lack a column, as a key binding may lack a context, but not all of them. */
  private void require(@Nullable Column column, boolean isFound, String setting, Text text)
      throws InputException {
    if (column == null || isFound) {
      return;
    }
    String cause = "no entry has the column " + column;
    throw headings.isEmpty()
        ? text.error(
            cause, setting + " takes a number, or a heading or a key if {Column} is given one too")
        : text.error(
            cause
                + ", and the first has "
                + String.join(", ", Lists.transform(headings, Text::quote)),
            "give " + setting + " one of those, or leave it out");
  }

  private void add(Entry entry, Listing input, List<WordIntake> intakes) throws InputException {
    String name = settings.name == null ? input.entries().nameOf(entry) : entry.cell(settings.name);
    hasName |= name != null;
    headings = list.isEmpty() ? entry.headings() : headings;
    String shown = name == null ? "" : parts.get(0).hasArrays ? WordKeys.spaced(name) : name;
    NamedLanguage named =
        input.arePatterns() ? pattern(shown, entry, input.text()) : word(shown, entry, intakes);
    list.add(groups == null ? named : named.inGroup(groups.take(entry, input.text())));
    lines.add(entry.line());
    overlooked.look(entry, input.text());
    if (mayRespell) {
      written.add(input.arePatterns() ? null : writtenIfRespelled(entry, intakes));
    }
  }

  private NamedLanguage word(String name, Entry entry, List<WordIntake> intakes)
      throws InputException {
    NamedLanguage[] words = new NamedLanguage[parts.size()];
    for (int part = 0; part < words.length; part++) {
      WordKeys keys = intakes.get(part).keys;
      String key = intakes.get(part).take(parts.get(part).of(entry));
      previewer.addWord(key, keys, part > 0);
      words[part] =
          keys.hasTokens()
              ? NamedLanguage.ofWord(name, keys.wordOf(key))
              : NamedLanguage.ofWord(name, key);
    }
    return words.length == 1 ? words[0] : NamedLanguage.ofParts(name, List.of(words));
  }

  private NamedLanguage pattern(String name, Entry entry, Text text) throws InputException {
    List<NamedLanguage> languages = new ArrayList<>();
    for (Part part : parts) {
      Entry own = part.of(entry);
      previewer.addPattern(own.text(), part.further != null);
      String pattern = PatternList.take(own, text, settings);
      try {
        languages.add(NamedLanguage.of("", Language.regex(pattern, settings.syntax)));
      } catch (RegexException e) {
        throw PatternList.refusal(e, text, entry.line(), settings);
      }
    }
    return NamedLanguage.ofParts(name, languages);
  }

  private @Nullable String writtenIfRespelled(Entry entry, List<WordIntake> intakes) {
    List<String> texts = new ArrayList<>();
    boolean isRespelled = false;
    for (int part = 0; part < parts.size(); part++) {
      String text = parts.get(part).of(entry).text();
      texts.add(parts.get(part).hasArrays ? WordKeys.spaced(text) : text);
      // The tokens of an array would otherwise look like the letters of one token.
      isRespelled |= intakes.get(part).keys.respells(text) || !text.equals(texts.get(part));
    }
    return isRespelled ? String.join("+", texts) : null;
  }
}
