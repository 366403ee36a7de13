package org.convexlang;

import java.util.Optional;

/**
 * What every answer has: a verdict, the limit that left something open, and what found it out.
 * Later releases may add kinds of result.
 *
 * <pre>{@code
 * List<Result> results = List.of(language.decodability(), language.compare(other));
 * results.stream().filter(result -> !result.holds()).forEach(System.out::println);
 * }</pre>
 */
public sealed interface Result
    permits Clashes, Comparison, Decision, Decodability, Explanation, Maximality {
  /** Returns whether what was asked holds, fails, or is unknown. */
  Verdict verdict();

  /** Returns true if what was asked is proved, and false if it fails or is unknown. */
  default boolean holds() {
    return verdict() == Verdict.HOLDS;
  }

  /** Returns the limit that left the verdict, or some other part of the answer, unknown. */
  Optional<Limit> limit();

  /**
   * Returns the name of the route that gave the verdict. Later releases may add and remove names.
   */
  String route();

  /** Returns {@link Engine#PACKED} if packed arrays did any of the search, or else the graph. */
  Engine engine();
}
