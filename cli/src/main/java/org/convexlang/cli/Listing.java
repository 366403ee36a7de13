package org.convexlang.cli;

import java.io.IOException;
import java.util.List;
import org.convexlang.Limit;
import org.convexlang.Witness;
import org.convexlang.Word;
import org.jspecify.annotations.Nullable;

/** What {@code convex witnesses} writes to standard output, one witness at a time. */
interface Listing {
  void open(Loaded input, Tally tally) throws IOException;

  /** Takes the first of the list's words that lie inside w, or none where those are not listed. */
  void add(Witness witness, List<Word> inside, boolean hasMoreInside, Loaded input)
      throws IOException;

  /** Takes the limit that kept the count or the list from being whole, if any. */
  void close(long listed, @Nullable Limit limit) throws IOException;
}
