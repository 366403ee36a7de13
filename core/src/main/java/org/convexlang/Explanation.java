package org.convexlang;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.codes.ConvexBasis;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Why a language has a property. It is exactly the words over its alphabet that have some {@link
 * #required} word inside them, and no {@link #forbidden} one. Every language of that form is
 * convex, so the two sets are a proof that any automata tool can check. For subwords both are
 * finite, by Higman's lemma.
 *
 * <pre>{@code
 * Explanation why = Language.regex("a+b+").explain(Property.convex(Relation.SUBWORD));
 * why.forbidden().orElseThrow().stream().forEach(System.out::println); // aba, bab
 * }</pre>
 */
public final class Explanation implements Result {
  private final Decision decision;
  private final @Nullable Language required;
  private final @Nullable Language forbidden;
  private final @Nullable Limit limit;

  private Explanation(
      Decision decision,
      @Nullable Language required,
      @Nullable Language forbidden,
      @Nullable Limit limit) {
    this.decision = decision;
    this.required = required;
    this.forbidden = forbidden;
    this.limit = limit;
  }

  static Explanation of(Language language, Property property, Options options) {
    if (!property.spec().isClassic()) {
      throw new IllegalArgumentException(
          "the relation "
              + property.relation()
              + " is not known to be transitive, and only then do two sets of words define a language that has the property; use prefix, suffix, factor or subword");
    }
    Budget budget = options.watch(Budget.start(options), property);
    Decision decision = language.decideAll(List.of(property), options, budget).get(0);
    if (!decision.holds()) {
      return new Explanation(decision, null, null, decision.limit().orElse(null));
    }
    try {
      return Budget.guard(
          () -> {
            LetteredNfa base = language.reduction().smallest(budget);
            ConvexBasis basis = new ConvexBasis(base.nfa(), property.spec(), budget);
            Function<Nfa, Language> unpack =
                nfa -> Language.of(Automaton.of(base.with(nfa), language.alphabet()));
            return new Explanation(
                decision, unpack.apply(basis.required()), unpack.apply(basis.forbidden()), null);
          });
    } catch (LimitException e) {
      return new Explanation(decision, null, null, e.limit());
    }
  }

  /** Returns the verdict, and the witness if the property fails. */
  public Decision decision() {
    return decision;
  }

  @Override
  public Verdict verdict() {
    return decision.verdict();
  }

  @Override
  public String route() {
    return decision.route();
  }

  @Override
  public Engine engine() {
    return decision.engine();
  }

  /** Returns the minimal words of the language, if the property holds and no limit was reached. */
  public Optional<Language> required() {
    return Optional.ofNullable(required);
  }

  /**
   * Returns the minimal words among those that have a member inside them and are not members, if
   * the property holds and no limit was reached.
   */
  public Optional<Language> forbidden() {
    return Optional.ofNullable(forbidden);
  }

  /** Returns the limit that stopped the decision, or the building of the two sets. */
  @Override
  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  /** Returns the decision as a line for people. Its form may change. */
  @Override
  public String toString() {
    return decision.toString();
  }
}
