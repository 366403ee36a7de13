package org.convexlang.io.internal.report;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.convexlang.Explanation;
import org.convexlang.Limit;
import org.convexlang.Options;

/** What is reported of the two sets of an explanation. It can be written once. */
public record Basis(Listing required, Listing forbidden) {
  /**
   * Counts the sets, if the explanation has them, and begins to list up to so many words of each.
   */
  public static Optional<Basis> of(Explanation explanation, long most, Options options) {
    if (most < 0) {
      throw new IllegalArgumentException("cannot list " + most + " words");
    }
    Options shared = options.startingNow();
    return explanation
        .required()
        .map(
            required ->
                new Basis(
                    new Listing(required, most, shared),
                    new Listing(explanation.forbidden().orElseThrow(), most, shared)));
  }

  /** Returns the limit that left a set uncounted, or cut its list short as it was written. */
  public Optional<Limit> limit() {
    return required.limit().or(forbidden::limit);
  }

  /** Writes each set as a member of the object that is open. */
  public void write(Json json) throws IOException {
    write(json, "required", required);
    write(json, "forbidden", forbidden);
  }

  private static void write(Json json, String name, Listing set) throws IOException {
    String size = Objects.toString(set.count(), set.isInfinite() ? "infinite" : "unknown");
    json.name(name).object().name("count").string(size).name("words").array();
    set.sendTo(json::word);
    json.end().end();
  }
}
