package org.convexlang.io.internal.report;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.convexlang.Language;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Word;
import org.jspecify.annotations.Nullable;

/**
 * The size of a set of words, and one pass over the first so many. The first few are found at once,
 * so that they are not lost if another listing uses up the time. The rest are found as they are
 * written, and never held in memory.
 */
public final class Listing {
  private static final int FEW = 20;

  /** Takes words one at a time. */
  interface Sink {
    void add(Word word) throws IOException;
  }

  final Language set;
  final List<Word> first = new ArrayList<>();

  /** Null if the set is infinite, or if a limit kept it from being counted. */
  private @Nullable BigInteger count;

  private boolean isInfinite;
  private Iterator<Word> rest = Collections.emptyIterator();
  private final long most;
  private @Nullable Limit limit;

  Listing(Language set, long most, Options options) {
    this.set = set;
    this.most = most;
    try {
      count = set.count(options).orElse(null);
      isInfinite = count == null;
      Iterator<Word> all = set.stream(options).iterator();
      Iterators.addAll(first, Iterators.limit(all, (int) Math.min(most, FEW)));
      rest = all;
    } catch (LimitException e) {
      limit = e.limit();
    }
  }

  @Nullable BigInteger count() {
    return count;
  }

  boolean isInfinite() {
    return isInfinite;
  }

  boolean hasSize(long size) {
    return BigInteger.valueOf(size).equals(count);
  }

  /** Returns the limit that has left the set uncounted, or has cut its list short. */
  Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  /**
   * Hands over the words until a limit is reached, and returns how many there were. Call it once.
   */
  long sendTo(Sink sink) throws IOException {
    long listed = 0;
    try {
      for (Iterator<Word> all = Iterators.concat(first.iterator(), rest);
          listed < most && all.hasNext();
          listed++) {
        sink.add(all.next());
      }
    } catch (LimitException e) {
      limit = e.limit();
    }
    return listed;
  }
}
