package org.convexlang.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.ClashSearch;
import org.convexlang.ClashTest;
import org.convexlang.Clashes;
import org.convexlang.Options;
import org.convexlang.Relation;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Baseline;
import org.convexlang.io.ClashAudit;
import org.convexlang.io.EntryList;
import org.convexlang.io.InputException;
import org.convexlang.io.LanguageReader;
import org.convexlang.io.Ungrouped;
import org.jspecify.annotations.Nullable;

/** The arguments that say which clashes to seek, and which of them to report. */
final class ClashOptions {
  static final Flag BY =
      Flag.of(
          Use.REPEATED,
          "--by TEST,...",
          "Choose the tests by which two entries clash. They are listed below. The"
              + " default is prefix, or your own --relation. Equal entries always clash.");
  static final Flag NAME =
      Flag.single("--name COLUMN", "Call each entry by its value in this column.");
  static final Flag GROUP =
      Flag.single(
          "--group COLUMN", "Compare two entries only if they have the same value in this column.");
  static final Flag UNGROUPED =
      Flag.single(
          "--ungrouped HOW",
          "Say where the entries go that lack the --group column. With apart (the"
              + " default), they form a group of their own. With all, they also join every"
              + " other group.");
  static final Flag DNA =
      Flag.of(
          Use.SWITCH,
          "--dna",
          "Read the entries as DNA. Case is ignored, and an IUPAC code such as N stands"
              + " for each of its bases.");
  static final Flag BOTH_STRANDS =
      Flag.of(
          Use.SWITCH,
          "--both-strands",
          "Read the entries as DNA, and let each also stand for its reverse complement.");
  static final Flag ORDERED =
      Flag.of(
          Use.SWITCH,
          "--ordered",
          "Let the earlier of two entries win a text on which they clash, and report"
              + " only the entries that can never win. For whole matches alone, add --by same.");
  static final Flag LAST_WINS =
      Flag.of(
          Use.SWITCH,
          "--last-wins",
          "Work as --ordered does, but let the later entry win, as a keymap does.");
  static final Flag SELF =
      Flag.of(
          Use.SWITCH,
          "--self",
          "Also test each entry against itself, since two texts of one pattern may clash.");
  static final Flag LIMIT =
      Flag.single(
          "--limit N",
          "List at most N clashes, and at most N entries that never win. By default,"
              + " all are listed.");
  static final Flag BASELINE =
      Flag.single(
          "--baseline FILE",
          "Report only what is new since an earlier run, whose --json output is in this"
              + " file. Known clashes do not affect the exit status.");

  private final Flags flags;

  /** The search that the flags describe, without its direction and its room. */
  private final ClashSearch plain;

  /** Negative if the list may be of any length. */
  private final int most;

  private final @Nullable Baseline baseline;

  ClashOptions(Flags flags, Terminal terminal) throws InputException {
    this.flags = flags;
    PropertyOptions relations = new PropertyOptions(flags);
    ClashSearch search =
        ClashSearch.by(tests(flags, relations, new ClashChannels(flags, terminal)));
    relations.warnOfUnusedRelations(terminal);
    if (flags.has(LAST_WINS)) {
      terminal.warnIfGiven(flags, ORDERED, "--last-wins gives the order");
      terminal.warnIfGiven(flags, SELF, "with --last-wins only a later entry can take a text");
    } else if (flags.has(ORDERED)) {
      terminal.warnIfGiven(flags, SELF, "with --ordered only an earlier entry can take a text");
    } else if (search.tests().size() == 1) {
      terminal.warnIfGiven(
          flags, SELF, "--by has only same, and every entry is the same as itself");
    }
    search = flags.has(ORDERED) ? search.ordered() : search;
    search = flags.has(LAST_WINS) ? search.lastWins() : search;
    search = flags.has(DNA) ? search.withDna() : search;
    search = flags.has(BOTH_STRANDS) ? search.withBothStrands() : search;
    if (flags.has(BOTH_STRANDS)) {
      terminal.warnIfGiven(flags, DNA, "--both-strands reads DNA anyway");
    }
    if (!flags.has(GROUP)) {
      terminal.warnIfGiven(flags, UNGROUPED, "there is no --group");
    }
    plain = flags.has(SELF) ? search.withSelf() : search;
    most = "0".equals(flags.value(LIMIT)) ? 0 : flags.smallCount(LIMIT, -1);
    // A mistake in a column is one of usage, and must not be taken for a fault of each input.
    withColumns(LanguageReader.defaults());
    baseline = baseline(flags);
  }

  private static @Nullable Baseline baseline(Flags flags) throws InputException {
    String file = flags.value(BASELINE);
    if (file == null) {
      return null;
    }
    if (file.isEmpty()) {
      throw flags.misuse(BASELINE, "the file name is empty");
    }
    try {
      return Baseline.read(Path.of(file));
    } catch (InvalidPathException e) {
      throw flags.misuse(BASELINE, "not a file name in this locale: " + e.getReason());
    }
  }

  /** Says so if the baseline knows none of these inputs, as when it was made in another folder. */
  void warnIfBaselineIsIdle(List<Input> inputs, Terminal terminal) {
    if (baseline != null && inputs.stream().map(Input::argument).noneMatch(baseline::mentions)) {
      String which = inputs.size() == 1 ? inputs.get(0).argument() : "any of the inputs";
      terminal.warnIfGiven(flags, BASELINE, flags.value(BASELINE) + " has no line for " + which);
    }
  }

  /** Returns whether these are a lexer's rules, and no flag says how else to compare them. */
  boolean followsLexer(EntryList entries) {
    return entries.format().isLexer() && !flags.has(BY) && !flags.has(PropertyOptions.RELATION);
  }

  /**
   * Warns of the flags that do nothing where the search {@linkplain #followsLexer is a lexer's}.
   */
  void warnOfIdleForLexer(Terminal terminal) {
    terminal.warnIfGiven(flags, ORDERED, "the rules of a lexer have their order anyway");
    terminal.warnIfGiven(flags, LAST_WINS, "in a lexer the earlier rule wins");
    for (Flag flag : List.of(DNA, BOTH_STRANDS)) {
      terminal.warnIfGiven(flags, flag, "a lexer reads its symbols as they are");
    }
    if (!flags.has(ORDERED) && !flags.has(LAST_WINS)) {
      terminal.warnIfGiven(flags, SELF, "in a lexer only an earlier rule can take a text");
    }
  }

  ClashSearch searchFor(EntryList entries) {
    return followsLexer(entries) ? ClashSearch.forLexer() : plain;
  }

  Clashes search(EntryList entries, Options options) throws InputException {
    ClashSearch search = searchFor(entries);
    // With a baseline the search must go on, or known clashes would use up the room of new ones.
    search = most >= 0 && baseline == null ? search.atMost(most) : search;
    return entries.search(search, options);
  }

  /** Returns what is left to report of a search. */
  ClashAudit audit(Input input, EntryList entries, Clashes clashes, Options options) {
    ClashAudit all = ClashAudit.of(entries, clashes);
    ClashAudit listed = most >= 0 ? all.atMost(most) : all;
    return baseline == null ? listed : listed.without(baseline, input.argument(), options);
  }

  /** Returns the tests that are named, or else the relations that are defined, or else prefix. */
  private static List<ClashTest> tests(
      Flags flags, PropertyOptions relations, ClashChannels channels) throws InputException {
    if (!flags.has(BY)) {
      List<ClashTest> own = relations.relations().stream().map(ClashTest::of).toList();
      return own.isEmpty() ? List.of(ClashTest.of(Relation.PREFIX)) : own;
    }
    List<ClashTest> tests = new ArrayList<>();
    for (String name : String.join(",", flags.values(BY)).split(",", -1)) {
      if (ClashChannels.isChannel(name.strip())) {
        tests.add(channels.test(name.strip()));
        continue;
      }
      try {
        tests.add(
            relations
                .relationNamed(name.strip())
                .map(ClashTest::of)
                .orElseGet(() -> ClashTest.parse(name)));
      } catch (IllegalArgumentException e) {
        throw flags.misuse(BY, String.valueOf(e.getMessage()));
      }
    }
    return tests;
  }

  LanguageReader withColumns(LanguageReader given) {
    LanguageReader reader =
        given.withUngrouped(flags.choice(UNGROUPED, Ungrouped.values(), Ungrouped.APART));
    try {
      for (String name : flags.values(NAME)) {
        reader =
            ReaderOption.isNumber(name)
                ? reader.withName(Integer.parseInt(name))
                : reader.withName(name);
      }
      for (String group : flags.values(GROUP)) {
        reader =
            ReaderOption.isNumber(group)
                ? reader.withGroup(Integer.parseInt(group))
                : reader.withGroup(group);
      }
    } catch (IllegalArgumentException e) {
      throw flags.misuse(String.valueOf(e.getMessage()));
    }
    return reader;
  }
}
