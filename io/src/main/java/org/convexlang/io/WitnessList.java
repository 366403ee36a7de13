package org.convexlang.io;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.convexlang.Finiteness;
import org.convexlang.Kind;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.Witnesses;
import org.convexlang.Word;
import org.jspecify.annotations.Nullable;

/**
 * The offending words of one property, for a {@link Report} to count and list. Immutable: the work
 * is done as the report is written, so a long list is never held in memory.
 *
 * <pre>{@code
 * TextReport.to(System.out).write("words.txt", WitnessList.of(document, property).withLimit(5));
 * }</pre>
 */
public final class WitnessList {
  private static final int SAMPLE = 10;
  private static final BigInteger FEW = BigInteger.valueOf(1000);
  private static final long NO_LIMIT_GIVEN = -1;

  private final Document document;
  private final Property property;
  private final long limit;
  private final int shorter;
  private final Options options;

  /**
   * How the writing of a list ended.
   *
   * @param limit the limit that left the count unknown, or ended the list
   */
  public record Ending(Verdict verdict, Optional<Limit> limit) {}

  private WitnessList(
      Document document, Property property, long limit, int shorter, Options options) {
    this.document = Objects.requireNonNull(document);
    this.property = Objects.requireNonNull(property);
    this.limit = limit;
    this.shorter = shorter;
    this.options = Objects.requireNonNull(options);
  }

  /** Lists all of a word list's offending words, or all of up to 1,000, and otherwise 10. */
  public static WitnessList of(Document document, Property property) {
    return new WitnessList(document, property, NO_LIMIT_GIVEN, SAMPLE, Options.defaults());
  }

  /** Lists at most so many offending words. With 0 they are only counted. */
  public WitnessList withLimit(long words) {
    checkArgument(words >= 0, "a limit cannot be negative: %s", words);
    return new WitnessList(document, property, words, shorter, options);
  }

  /** For a word list that is not free, names up to so many of its words inside each, and not 10. */
  public WitnessList withShorter(int words) {
    checkArgument(words > 0, "expected a positive number of words, found %s", words);
    return new WitnessList(document, property, limit, words, options);
  }

  /** Limits the work. */
  public WitnessList withOptions(Options limits) {
    return new WitnessList(document, property, limit, shorter, limits);
  }

  Tally count() throws InputException {
    return new Tally();
  }

  /** Takes each witness, with the first of a word list's words that lie inside its w. */
  interface Sink {
    void add(Witness witness, List<Word> inside, boolean hasMoreInside) throws IOException;
  }

  /** What is known of the witnesses before they are listed, and the one pass that lists them. */
  final class Tally {
    final Document document = WitnessList.this.document;
    final Property property = WitnessList.this.property;
    Verdict verdict = Verdict.UNKNOWN;
    boolean isInfinite;

    /** Empty if the words are infinitely many, or a limit kept them from being counted. */
    Optional<BigInteger> count = Optional.empty();

    Optional<Witnesses.Pump> pump = Optional.empty();
    long listed;
    private @Nullable Limit reached;
    private @Nullable Witnesses witnesses;
    private final List<Witness> first = new ArrayList<>();
    private Iterator<Witness> rest = Collections.emptyIterator();

    private Tally() throws InputException {
      try {
        Options shared = options.startingNow();
        witnesses = document.regularLanguage(shared).witnesses(property, shared);
        verdict = witnesses.decision().verdict();
        isInfinite = witnesses.decision().finiteness() == Finiteness.INFINITE;
        // Counting may use up the time, and the first few should not be lost with it.
        Iterator<Witness> all = witnesses.stream().iterator();
        int wanted = limit == NO_LIMIT_GIVEN ? SAMPLE : (int) Math.min(limit, SAMPLE);
        Iterators.addAll(first, Iterators.limit(all, wanted));
        rest = all;
        count = witnesses.count();
        pump = witnesses.pump();
      } catch (LimitException e) {
        reached = e.limit();
      }
    }

    Ending list(Sink sink) throws IOException {
      boolean isList = document.words().isPresent();
      boolean listsAll = count.filter(words -> isList || words.compareTo(FEW) <= 0).isPresent();
      long most = limit != NO_LIMIT_GIVEN ? limit : listsAll ? Long.MAX_VALUE : SAMPLE;
      Iterator<Witness> each =
          reached == Limit.TIME ? first.iterator() : Iterators.concat(first.iterator(), rest);
      try {
        while (witnesses != null && verdict == Verdict.FAILS && listed < most && each.hasNext()) {
          Witness witness = each.next();
          List<Word> inside =
              isList && property.kind() == Kind.FREE
                  ? witnesses.membersInside(witness.w()).limit(shorter + 1L).toList()
                  : List.of();
          sink.add(
              witness,
              inside.subList(0, Math.min(shorter, inside.size())),
              inside.size() > shorter);
          listed++;
        }
      } catch (LimitException e) {
        reached = e.limit();
      }
      return new Ending(verdict, Optional.ofNullable(reached));
    }
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return "WitnessList against " + property + " in " + document;
  }
}
