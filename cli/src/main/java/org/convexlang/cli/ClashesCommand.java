package org.convexlang.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.convexlang.ClashSearch;
import org.convexlang.ClashTest;
import org.convexlang.Clashes;
import org.convexlang.Engine;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Relation;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.EntryList;
import org.convexlang.io.LanguageReader;

/** {@code convex clashes}: says which two entries of a list conflict. */
final class ClashesCommand implements Command {
  /** What another command says where it has merged entries that may conflict. */
  static final String POINTER =
      "convex: the entries are read as one language; convex clashes says which of them conflict";

  private static final Flag BY =
      Flag.of(
          Use.REPEATED,
          "--by TEST,...",
          "same, a relation such as prefix (the default), hamming:K, edit:K, start:K or overlap:K. same is always tested.");
  private static final Flag NAME =
      Flag.single("--name COLUMN", "Take each entry's name from this column.");
  private static final Flag GROUP =
      Flag.single("--group COLUMN", "Compare only entries that agree in this column.");
  private static final Flag ORDERED =
      Flag.of(Use.SWITCH, "--ordered", "The earlier entry wins: report those that never can.");
  private static final Flag SELF =
      Flag.of(Use.SWITCH, "--self", "Also test each entry against itself.");
  private static final Flag LIMIT =
      Flag.single("--limit N", "List at most so many. By default, all.");

  private static final String FOOTER =
      """

      Exit status: 0 no clash; 1 a clash; 2 bad input or usage; 3 unknown.

      Examples:
        convex clashes tokens.regex --ordered         rules that can never win
        convex clashes barcodes.fasta --by hamming:2  pairs two misreads apart""";

  @Override
  public Usage usage() {
    return Usage.reading(
        "clashes",
        "INPUT [--by TEST,...] [--ordered] [--json] [OPTION]...",
        "Say which two entries of a list or a table conflict.",
        FOOTER,
        BY,
        NAME,
        GROUP,
        ORDERED,
        SELF,
        LIMIT,
        Terminal.JSON,
        SearchOptions.ENGINE);
  }

  @Override
  @SuppressWarnings("deprecation") // The library keeps writeUnread for this command alone.
  public ExitStatus run(Flags flags, Terminal terminal) throws IOException {
    ClashSearch search = search(flags, terminal);
    Options options = SearchOptions.watched(flags, terminal);
    InputOptions input = new InputOptions(flags, terminal);
    if (input.isWhole() && (flags.has(NAME) || flags.has(GROUP))) {
      throw flags.misuse("--name and --group are for lists, not for -e or --pick");
    }
    String title =
        input.inputs().stream()
            .map(flags.has(Terminal.JSON) ? Input::argument : Input::title)
            .collect(Collectors.joining("  "));
    EntryList entries;
    try {
      entries = input.loadEntries(reader -> withColumns(reader, flags), options);
    } catch (LimitException e) {
      if (flags.has(Terminal.JSON)) {
        terminal.json().writeUnread(title, e.limit());
      }
      throw e;
    }
    terminal.warn(entries.warnings());
    if (entries.entries().size() == 1 && !flags.has(SELF)) {
      terminal.complain("convex: there is only one entry; --self tests it against itself");
    }
    Clashes clashes = search.in(entries.entries(), options);
    terminal.warn(entries.warningsAbout(clashes));
    if (options.engine() == Engine.PACKED && clashes.engine() == Engine.GRAPH) {
      terminal.warnIfGiven(
          flags, SearchOptions.ENGINE, "packed is for words, and JGraphT searches these entries");
    }
    Optional<Limit> limit =
        flags.has(Terminal.JSON)
            ? terminal.json().write(title, entries, clashes, options)
            : terminal.text().write(title, entries, search, clashes, options);
    return limit.orElse(null) == Limit.INTERRUPTED
        ? ExitStatus.INTERRUPTED
        : ExitStatus.of(clashes.verdict());
  }

  private static ClashSearch search(Flags flags, Terminal terminal) {
    PropertyOptions relations = new PropertyOptions(flags);
    ClashSearch search = ClashSearch.by(tests(flags, relations));
    relations.warnOfUnusedRelations(terminal);
    if (flags.has(ORDERED)) {
      terminal.warnIfGiven(flags, SELF, "with --ordered only an earlier entry can take a text");
    } else if (search.tests().size() == 1) {
      terminal.warnIfGiven(
          flags, SELF, "--by has only same, and every entry is the same as itself");
    }
    search = flags.has(ORDERED) ? search.ordered() : search;
    search = flags.has(SELF) ? search.withSelf() : search;
    if (!flags.has(LIMIT)) {
      return search;
    }
    return search.atMost("0".equals(flags.value(LIMIT)) ? 0 : flags.smallCount(LIMIT, 0));
  }

  /** Returns the tests that are named, or else the relations that are defined, or else prefix. */
  private static List<ClashTest> tests(Flags flags, PropertyOptions relations) {
    if (!flags.has(BY)) {
      List<ClashTest> own = relations.relations().stream().map(ClashTest::of).toList();
      return own.isEmpty() ? List.of(ClashTest.of(Relation.PREFIX)) : own;
    }
    List<ClashTest> tests = new ArrayList<>();
    for (String name : String.join(",", flags.values(BY)).split(",", -1)) {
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

  private static LanguageReader withColumns(LanguageReader plain, Flags flags) {
    LanguageReader reader = plain;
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
