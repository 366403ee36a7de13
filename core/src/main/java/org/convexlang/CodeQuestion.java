package org.convexlang;

import org.jspecify.annotations.Nullable;

/**
 * A question about codes.
 *
 * @param free the property among whose languages this one is to be maximal, or null to ask for
 *     unique decodability
 */
record CodeQuestion(@Nullable Property free) implements Question {
  @Override
  public String name() {
    return free == null ? "uniquely-decodable" : "maximal-" + free;
  }

  @Override
  public String toString() {
    return name();
  }
}
