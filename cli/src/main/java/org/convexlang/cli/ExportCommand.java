package org.convexlang.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.Product;
import org.convexlang.Property;
import org.convexlang.SymbolSet;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Drawing;
import org.convexlang.io.Format;

/** {@code convex export}: writes a language, or a property's product, in another format. */
final class ExportCommand implements Command {
  private static final int NODES_FOR_GRAPHML = 10_000;

  private static final String FOOTER =
      """

      Examples:
        convex export model.dot --to att
        convex export -e '(a|b)*abb' --minimal -o dfa.jff
        convex export -e '(aa)*' --product prefix-convex --full -o product.svg
        convex export -e '[01]{3}' --to words""";

  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>();
    flags.add(
        Flag.of(
            Use.SINGLE,
            "--to FORMAT",
            "att, mata, jflap, fado, words, dot, graphml or svg. By default, what the extension after -o says."));
    flags.add(Destination.FLAG);
    flags.add(Flag.of(Use.SWITCH, "--minimal", "Write the minimal DFA."));
    flags.add(
        Flag.of(
            Use.SINGLE,
            "--product PROPERTY",
            "Write the product, which accepts the offending words."));
    flags.add(
        Flag.of(
            Use.SWITCH,
            "--full",
            "Draw the product as the paper has it, untrimmed and with ε-moves."));
    flags.add(
        Flag.of(
            Use.SINGLE,
            "--max-nodes N",
            "Draw an excerpt of a larger product, or svg. By default 150, and 10,000 in graphml."));
    flags.add(PropertyOptions.RELATION);
    flags.addAll(InputOptions.FLAGS);
    flags.addAll(SearchOptions.LIMITS);
    return new Usage(
        "convex export INPUT [--product PROPERTY] --to FORMAT [-o FILE] [OPTION]...",
        "Write a language, or a property's product, in another format.",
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
    Optional<Property> product = new PropertyOptions(flags).one("--product");
    boolean isDrawn = format == Format.DOT || format == Format.GRAPHML;
    if (flags.has("--full") && (product.isEmpty() || !isDrawn)) {
      throw flags.misuse("--full needs --product, and dot, graphml or svg");
    }
    Options options = SearchOptions.watched(flags, terminal);
    Loaded loaded = InputOptions.loadOnly(flags, terminal);
    destination.spare(loaded.input());
    Language language = loaded.language(options);
    if (product.isPresent() && !isDrawn) {
      language = language.witnesses(product.get(), options).words();
    }
    if (flags.has("--minimal")) {
      language = Language.of(language.minimalDfa(options));
    }
    if (product.isPresent() && isDrawn) {
      int nodes =
          Destination.maxNodes(
              flags, format == Format.DOT ? Destination.NODES_FOR_GRAPHVIZ : NODES_FOR_GRAPHML);
      Product graph =
          flags.has("--full")
              ? language.fullProduct(product.get(), nodes, options)
              : language.product(product.get(), nodes, options);
      destination.write(Drawing.of(graph), format);
    } else {
      destination.write(
          language, product.isEmpty() ? loaded.words() : Optional.empty(), format, options);
    }
    if (format == Format.WORDS && product.isEmpty()) {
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
