package org.convexlang.io;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.convexlang.Clashes.Caveat;

/** Words the warnings about the entries that a search for clashes could not compare. */
final class CaveatWarnings {
  private static final int MOST_NAMED = 10;

  private final String source;
  private final IntFunction<String> sourceOfEntry;
  private final IntFunction<OptionalInt> lineOfEntry;

  CaveatWarnings(
      String source, IntFunction<String> sourceOfEntry, IntFunction<OptionalInt> lineOfEntry) {
    this.source = source;
    this.sourceOfEntry = sourceOfEntry;
    this.lineOfEntry = lineOfEntry;
  }

  List<Diagnostic> about(List<Caveat> caveats) {
    List<Diagnostic> warnings = new ArrayList<>();
    List<Integer> empty = places(caveats, Caveat.Cause.NO_TEXT);
    for (int index : Iterables.limit(empty, MOST_NAMED)) {
      warnings.add(
          at(index, "matches no text, so it can neither clash nor win")
              .withHint("an anchor or a lookaround may ask for text outside the match"));
    }
    if (empty.size() > MOST_NAMED) {
      warnings.add(Diagnostic.of(source, empty.size() + " entries in all match no text"));
    }
    List<Integer> odd = places(caveats, Caveat.Cause.OTHER_LENGTH);
    if (!odd.isEmpty()) {
      String others = odd.size() == 1 ? "" : " (" + odd.size() + " entries in all do)";
      warnings.add(
          at(
                  odd.get(0),
                  "differs in length from most"
                      + others
                      + ", and hamming compares only entries of one length")
              .withHint(
                  "test by mismatch:K, which compares as far as the shorter goes, or by edit:K"));
    }
    List<Integer> cut = places(caveats, Caveat.Cause.NO_CONTEXT);
    if (!cut.isEmpty()) {
      warnings.add(
          at(
                  cut.get(0),
                  "has an anchor, a word boundary or a lookaround, which with these tests sees only the match, so a rule that is named may yet win")
              .withHint(
                  "to let it see the whole text, test only by same, prefix or factor, on one column that is not DNA"));
    }
    List<Integer> foreign = places(caveats, Caveat.Cause.NOT_DNA);
    if (!foreign.isEmpty()) {
      String others = foreign.size() == 1 ? "" : " (" + foreign.size() + " entries in all do)";
      warnings.add(
          at(foreign.get(0), "has a symbol that is no code for a base" + others)
              .withHint("write only the sequence, and give each index a column of its own"));
    }
    addAboutChannels(caveats, warnings);
    return warnings;
  }

  private void addAboutChannels(List<Caveat> caveats, List<Diagnostic> warnings) {
    List<Integer> unread = places(caveats, Caveat.Cause.NOT_READ_BY_CHANNEL);
    if (!unread.isEmpty()) {
      String others = unread.size() == 1 ? "" : " (" + unread.size() + " entries in all do)";
      warnings.add(
          at(
                  unread.get(0),
                  "has a symbol that the channel cannot read"
                      + others
                      + ", so no text with that symbol is tested for errors")
              .withHint("a transducer needs an arc even for a symbol that it leaves as it is"));
    }
    if (!places(caveats, Caveat.Cause.FOREIGN_CHANNEL).isEmpty()) {
      warnings.add(
          Diagnostic.of(
                  source, "the channel seems to be written for other symbols than the entries have")
              .withHint(
                  "if its labels are OpenFst's numbers, use {SymbolTable}; if one means the empty word, use {Epsilon}; if the entries are words of tokens, use {Separator}"));
    }
  }

  private static List<Integer> places(List<Caveat> caveats, Caveat.Cause cause) {
    return caveats.stream().filter(caveat -> caveat.cause() == cause).map(Caveat::index).toList();
  }

  private Diagnostic at(int index, String predicate) {
    OptionalInt line = lineOfEntry.apply(index);
    return line.isPresent()
        ? Diagnostic.of(sourceOfEntry.apply(index), line.getAsInt(), "this entry " + predicate)
        : Diagnostic.of(source, "entry " + (index + 1) + " " + predicate);
  }
}
