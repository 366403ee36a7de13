package org.convexlang.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.convexlang.Kind;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.Witnesses;
import org.convexlang.Word;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Format;

/** {@code convex witnesses}: counts and lists the offending words of one property. */
final class WitnessesCommand implements Command {
  private static final int FEW = 1000;
  private static final int SAMPLE = 10;

  private static final String FOOTER =
      """

      Exit status: 0 the property holds; 1 it fails; 2 bad input or usage; 3 unknown.

      Examples:
        convex witnesses -p prefix-free words.txt     every clash in a list
        convex witnesses -p prefix-convex -e '(aa)*' --limit 3 --json""";

  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>();
    flags.add(
        Flag.of(Use.SINGLE, "-p --property PROPERTY", "The property whose witnesses to list."));
    flags.add(
        Flag.of(
            Use.SINGLE,
            "--limit N",
            "List at most so many. By default, all of a word list's or of up to 1,000, and otherwise 10."));
    flags.add(
        Flag.of(
            Use.SINGLE,
            "--shorter N",
            "For a word list that is not free, name up to so many words inside each. By default, 10."));
    flags.add(Flag.of(Use.SWITCH, "--json", "Print one line of JSON."));
    flags.add(PropertyOptions.RELATION);
    flags.addAll(InputOptions.FLAGS);
    flags.addAll(SearchOptions.LIMITS);
    return new Usage(
        "convex witnesses INPUT -p PROPERTY [--limit N] [--json] [OPTION]...",
        "Count the offending words, and list them shortest first.",
        flags,
        FOOTER);
  }

  @Override
  public Status run(Flags flags, Terminal terminal) throws IOException {
    Property property = new PropertyOptions(flags).required();
    long limit = "0".equals(flags.value("--limit")) ? 0 : flags.count("--limit", -1);
    long shorter = Math.min(flags.count("--shorter", SAMPLE), Integer.MAX_VALUE - 1);
    Options options = SearchOptions.watched(flags, terminal);
    Loaded loaded = InputOptions.loadOnly(flags, terminal);
    Listing listing = flags.has("--json") ? new JsonListing(terminal) : new TextListing(terminal);
    Tally tally = Tally.of(loaded, property, limit < 0 ? SAMPLE : Math.min(limit, SAMPLE), options);
    terminal.progress().erase();
    listing.open(loaded, tally);
    boolean isList = loaded.format() == Format.WORDS;
    if (limit < 0) {
      limit =
          tally
                  .count()
                  .filter(count -> isList || count.compareTo(BigInteger.valueOf(FEW)) <= 0)
                  .isPresent()
              ? Long.MAX_VALUE
              : SAMPLE;
    }
    long listed = 0;
    Limit reached = tally.limit();
    try {
      Witnesses witnesses = tally.witnesses();
      if (witnesses != null && tally.verdict() == Verdict.FAILS) {
        for (Iterator<Witness> each = tally.list(limit); each.hasNext(); listed++) {
          Witness witness = each.next();
          List<Word> inside =
              isList && property.kind() == Kind.FREE
                  ? witnesses.membersInside(witness.w()).limit(shorter + 1).toList()
                  : List.of();
          listing.add(
              witness,
              inside.subList(0, (int) Math.min(shorter, inside.size())),
              inside.size() > shorter,
              loaded);
        }
      }
    } catch (LimitException e) {
      reached = e.limit();
    }
    listing.close(listed, reached);
    if (reached == Limit.INTERRUPTED) {
      return Status.INTERRUPTED;
    }
    return switch (tally.verdict()) {
      case HOLDS -> Status.DONE;
      case FAILS -> Status.FAILS;
      case UNKNOWN -> Status.UNKNOWN;
    };
  }
}
