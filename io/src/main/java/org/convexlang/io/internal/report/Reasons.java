package org.convexlang.io.internal.report;

import com.google.common.collect.Comparators;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import org.convexlang.Decision;
import org.convexlang.Explanation;
import org.convexlang.Language;
import org.convexlang.Limit;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.jspecify.annotations.Nullable;

/** The explanations on one page. They are an extra, so they get little time and few states. */
public final class Reasons {
  private static final int WORDS = 20;
  private static final long STATES = 20_000;
  private static final Duration EACH = Duration.ofSeconds(1);
  private static final Duration TOTAL = Duration.ofSeconds(3);

  private final Language language;
  private final Options given;

  /** Null until the first explanation is begun. */
  private @Nullable Options forAll;

  /** The given limits apply where they are tighter than the page's own. */
  public Reasons(Language language, Options given) {
    this.language = language;
    this.given = given.withMaxStates(Math.min(STATES, given.maxStates().orElse(STATES)));
  }

  /** Returns the HTML that says why a property holds, which is empty if it has no such reason. */
  public String html(Decision decision) throws IOException {
    Property property = decision.property();
    if (!decision.holds() || !Relation.classic().contains(property.relation())) {
      return "";
    }
    if (forAll == null) {
      forAll = within(TOTAL, given);
    }
    Options options = within(EACH, forAll);
    Explanation explanation = language.explain(property, options);
    Optional<Basis> basis = Basis.of(explanation, WORDS, options);
    if (basis.isEmpty()) {
      return missing(explanation.limit().orElseThrow());
    }
    StringBuilder text = new StringBuilder();
    BasisText.write(basis.get(), property.relation(), "", text);
    return text.toString()
        .lines()
        .map(line -> "<p>" + Html.text(line) + "</p>\n")
        .collect(Collectors.joining("", "<h3>Why</h3>\n", ""));
  }

  /** Returns options whose deadline is so far from now, unless they have an earlier one. */
  private static Options within(Duration most, Options options) {
    return options.withTimeout(Comparators.min(most, options.timeout().orElse(most))).startingNow();
  }

  private static String missing(Limit limit) {
    return "<p>The page does not say why: "
        + Wording.reason(limit)
        + ". <code>convex explain</code> can search further.</p>\n";
  }
}
