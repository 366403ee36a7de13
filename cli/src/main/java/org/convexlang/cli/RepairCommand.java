package org.convexlang.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.convexlang.Kind;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Repair;
import org.convexlang.io.Document;
import org.convexlang.io.Format;
import org.convexlang.io.OutputException;
import org.convexlang.io.Query;
import org.convexlang.io.TextReport;

/** {@code convex repair}: writes the nearest language that has a property. */
final class RepairCommand implements Command {
  private static final Flag KEEP =
      Flag.single(
          "--keep WHICH",
          "For a free property, say which word stays when one lies inside another:"
              + " shortest (the default) or longest.");

  private static final String DESCRIPTION =
      """
      Add or remove words so that a language has a property.

      For a closed, converse-closed or convex property, the missing words are added.
      For a free property, words are removed. For uniquely-decodable, the language
      must be finite, and few words are removed, though not always the fewest.
      Standard error says what changed.""";

  private static final String FOOTER =
      """

      Examples:
        # Remove each word that starts a longer word of the list.
        convex repair words.txt -p prefix-free --keep longest -o mended.txt
        # Add every prefix of the words that a model accepts.
        convex repair model.dot -p prefix-closed -o closed.dot""";

  @Override
  public Usage usage() {
    return Usage.reading(
        "repair",
        "INPUT -p PROPERTY [--to FORMAT] [-o FILE] [OPTION]...",
        DESCRIPTION,
        FOOTER,
        PropertyOptions.PROPERTY.meaning(
            "Give the result this property. It is uniquely-decodable, or a convex, closed"
                + " or free one, as convex check --help lists them."),
        KEEP,
        Destination.TO.meaning(
            "Write in this format: att, mata, jflap, fado, words, dot, graphml or svg. By"
                + " default the extension after -o decides. Failing that, a word list stays a"
                + " list if it can, and anything else is written as att."),
        Destination.OUTPUT);
  }

  @Override
  public ExitStatus run(Flags flags, Terminal terminal) throws IOException {
    Optional<Property> property = new PropertyOptions(flags).requiredUnlessDecodability(terminal);
    String name = property.map(Property::name).orElse(Query.uniquelyDecodable().name());
    Repair.Keep keep = flags.choice(KEEP, Repair.Keep.values(), Repair.Keep.SHORTEST);
    if (flags.has(KEEP) && !property.map(Property::kind).equals(Optional.of(Kind.FREE))) {
      String instead = property.isPresent() ? " only adds words" : " chooses which words stay";
      throw flags.misuse("--keep is for a free property; " + name + instead);
    }
    Destination destination = Destination.ofNewVersion(flags, terminal);
    Optional<Format> named = destination.format();
    Options options = SearchOptions.watched(flags, terminal);
    InputOptions input = new InputOptions(flags, terminal, named.equals(Optional.of(Format.WORDS)));
    Document document = input.loadOnly(options);
    destination.allowReplacing(document);
    Language given = document.regularLanguage(options);
    if (property.isEmpty() && !given.isFinite(options)) {
      throw flags.misuse(
          "repair -p uniquely-decodable needs a finite language, and this one is infinite;"
              + " -p prefix-free and -p suffix-free take any");
    }
    Repair repair =
        property.isPresent()
            ? given.repair(property.get(), keep, options)
            : given.repairDecodability(options);
    Language result = repair.language();
    Format format = named.orElse(document.words().isPresent() ? Format.WORDS : Format.ATT);
    List<String> summary = new ArrayList<>(TextReport.describe(repair, document, options));
    if (summary.isEmpty()) {
      summary.add("nothing changed: " + name + " holds already");
    } else if (result.stream(options).findAny().isEmpty()) {
      summary.add(
          "no word is left"
              + (property.isPresent() ? ", since each lies inside a longer one" : ""));
    }
    try {
      destination.write(result, document.words().orElse(List.of()), format, options);
    } catch (OutputException e) {
      if (named.isPresent()) {
        throw e;
      }
      destination.write(result, List.of(), Format.ATT, options);
      summary.add("the result is written as an automaton in att: " + FlagHints.of(e));
    }
    if (document.isPartial()) {
      summary.add("note: only the words are written, not the input's other columns or content");
    }
    terminal.out().flush();
    summary.forEach(line -> terminal.complain("convex: " + line));
    return ExitStatus.DONE;
  }
}
