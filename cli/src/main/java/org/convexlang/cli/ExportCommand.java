package org.convexlang.cli;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.Product;
import org.convexlang.Property;
import org.convexlang.SymbolSet;
import org.convexlang.Word;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Document;
import org.convexlang.io.Drawing;
import org.convexlang.io.Format;

/** {@code convex export}: writes a language, or a property's product, in another format. */
final class ExportCommand implements Command {
  private static final int NODES_FOR_GRAPHML = 10_000;

  private static final Flag PRODUCT =
      Flag.single(
          "--product PROPERTY",
          "Write this property's product, the automaton that Convex searches for"
              + " witnesses. In a format that is not a drawing, write the language of the"
              + " words that break the property.");
  private static final Flag FULL =
      Flag.of(
          Use.SWITCH,
          "--full",
          "Draw the whole product, with its ε-moves and with the states that lead to no"
              + " witness.");

  private static final String DESCRIPTION =
      """
      Convert a language to another format, or draw it.

      The automaton is written as it was given, or as it was built from the patterns
      or the words. A drawing in svg needs Graphviz.""";

  private static final String FOOTER =
      """

      Examples:
        # Save the minimal DFA of a pattern for JFLAP.
        convex export -e '(a|b)*abb' --minimal -o dfa.jff
        # List the words of a finite language.
        convex export -e '[01]{3}' --to words
        # Draw the automaton that is searched to decide a property.
        convex export -e '(aa)*' --product prefix-convex -o product.svg""";

  @Override
  public Usage usage() {
    return Usage.reading(
        "export",
        "INPUT --to FORMAT [-o FILE] [OPTION]...",
        DESCRIPTION,
        FOOTER,
        Destination.TO.meaning(
            "Write in this format: att, mata, jflap, fado or words, or as a drawing in"
                + " dot, graphml or svg. By default, the extension after -o decides."),
        Destination.OUTPUT,
        Destination.MINIMAL,
        PRODUCT,
        FULL,
        Destination.MAX_NODES);
  }

  @Override
  public ExitStatus run(Flags flags, Terminal terminal) throws IOException {
    Destination destination =
        flags.has(PRODUCT)
            ? Destination.of(flags, terminal)
            : Destination.ofNewVersion(flags, terminal);
    Format format =
        destination
            .format()
            .orElseThrow(() -> flags.misuse("name a format with --to, as in --to att"));
    PropertyOptions named = new PropertyOptions(flags);
    Optional<Property> product = named.one(PRODUCT);
    named.warnOfUnusedRelations(terminal);
    boolean isDrawn = format == Format.DOT || format == Format.GRAPHML;
    if (flags.has(FULL) && (product.isEmpty() || !isDrawn)) {
      throw flags.misuse("--full needs --product, and dot, graphml or svg");
    }
    if (!destination.isSvg() && (product.isEmpty() || !isDrawn)) {
      terminal.warnIfGiven(
          flags, Destination.MAX_NODES, "only svg and a drawn --product are cut to an excerpt");
    }
    if (format == Format.WORDS) {
      terminal.warnIfGiven(flags, Destination.MINIMAL, "a word list has no automaton");
    }
    Options options = SearchOptions.watched(flags, terminal);
    InputOptions input = new InputOptions(flags, terminal, format == Format.WORDS);
    Document document = input.loadOnly(options);
    destination.allowReplacing(document);
    Language language = document.regularLanguage(options);
    if (product.isPresent() && !isDrawn) {
      language = language.witnesses(product.get(), options).words();
    }
    if (flags.has(Destination.MINIMAL)) {
      language = Language.of(language.minimalDfa(options));
    }
    if (product.isPresent() && isDrawn) {
      int nodes =
          flags.smallCount(
              Destination.MAX_NODES,
              format == Format.DOT ? Destination.NODES_FOR_GRAPHVIZ : NODES_FOR_GRAPHML);
      Product graph =
          flags.has(FULL)
              ? language.fullProduct(product.get(), nodes, options)
              : language.product(product.get(), nodes, options);
      destination.write(Drawing.of(graph), format, options);
    } else {
      List<Word> order = document.words().filter(words -> product.isEmpty()).orElse(List.of());
      destination.write(language, order, format, options);
    }
    if (format == Format.WORDS && product.isEmpty()) {
      warnOfUnusedSymbols(language, options, terminal);
    }
    return ExitStatus.DONE;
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
