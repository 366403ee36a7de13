package org.convexlang;

import java.util.Locale;
import java.util.Optional;
import org.convexlang.internal.route.Finding;
import org.convexlang.internal.route.Problem;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Result} that does not depend on what was asked. */
record Outcome(Verdict verdict, @Nullable Limit limit, String route, Engine engine) {
  static Outcome of(Problem problem, Options options) {
    Finding finding = problem.finding();
    Engine engine = options.engine() == Engine.AUTO ? finding.engine() : options.engine();
    return new Outcome(finding.verdict(), problem.limit(), finding.route(), engine);
  }

  /** Returns a space and the limit in brackets, or nothing if none was reached. */
  static String describe(Optional<Limit> limit) {
    return limit.isEmpty() ? "" : " (limit: " + limit.get().name().toLowerCase(Locale.ROOT) + ")";
  }
}
