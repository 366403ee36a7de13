package org.convexlang.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.SymbolSet;
import org.convexlang.Word;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Format;
import org.convexlang.io.LanguageWriter;

/** {@code convex export}: writes a language in another format. */
final class ExportCommand implements Command {
  private static final String FOOTER =
      """

      Examples:
        convex export model.dot --to att
        convex export -e '(a|b)*abb' --minimal -o dfa.jff
        convex export -e '[01]{3}' --to words""";

  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>();
    flags.add(
        Flag.of(
            Use.SINGLE,
            "--to FORMAT",
            "att, mata, jflap, fado or words. By default, what the extension after -o says."));
    flags.add(Destination.FLAG);
    flags.add(Flag.of(Use.SWITCH, "--minimal", "Write the minimal DFA."));
    flags.addAll(InputOptions.FLAGS);
    flags.addAll(SearchOptions.LIMITS);
    return new Usage(
        "convex export INPUT --to FORMAT [-o FILE] [OPTION]...",
        "Write a language in another format.",
        flags,
        FOOTER);
  }

  @Override
  public Status run(Flags flags, Terminal terminal) throws IOException {
    Destination destination = new Destination(flags, terminal);
    Format format =
        destination
            .format()
            .orElseThrow(() -> flags.misuse("name a format with --to, as in --to att"));
    Options options = SearchOptions.watched(flags, terminal);
    Loaded loaded = InputOptions.loadOnly(flags, terminal);
    Language given = loaded.language(options);
    Language language = flags.has("--minimal") ? Language.of(given.minimalDfa(options)) : given;
    LanguageWriter writer = destination.writer(format, language, options);
    Optional<List<Word>> listed = format == Format.WORDS ? loaded.words() : Optional.empty();
    if (listed.isPresent()) {
      destination.write(out -> writer.write(listed.get(), out));
    } else {
      destination.write(out -> writer.write(language, out));
    }
    if (format == Format.WORDS) {
      warnOfUnusedSymbols(language, options, terminal);
    }
    return Status.DONE;
  }

  private static void warnOfUnusedSymbols(Language language, Options options, Terminal terminal) {
    Set<SymbolSet> used = new HashSet<>();
    language.minimalDfa(options).transitions().forEach(move -> used.add(move.symbols()));
    SymbolSet unused = language.alphabet().minus(SymbolSet.union(used));
    if (!unused.isEmpty()) {
      terminal.complain(
          "convex: warning: no word has "
              + unused
              + "; to keep the alphabet, read the list with --alphabet");
    }
  }
}
