package org.convexlang.internal.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.internal.automata.CommonLetters;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.automata.Letter;
import org.convexlang.internal.automata.LetterIndex;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Preparer;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.automata.Reversal;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Two languages in one automaton, so that they share their letters and all preparation. A
 * simulation then relates the states of one to those of the other, and the minimal DFA merges those
 * that they have in common. The start leads to the first language on letter 0 and to the second on
 * letter 1, and no other arc enters or leaves it.
 */
final class LanguagePair implements FormSource {
  /** Two automata over the same letters, with no ε-move and no dead state. */
  record Sides(Nfa first, Nfa second, List<Letter> letters) {}

  private record Joined(Sides sides, List<Letter> letters, Preparer forms) {}

  /** The forms that the sides are made from, which must be trimmed first. */
  private final List<Preparer> parts;

  private final Function<Budget, Sides> construction;
  private final Plan plan;
  private final Budget budget;
  private @Nullable Joined joined;
  private @Nullable Limit failure;
  private @Nullable LanguagePair reversed;

  private LanguagePair(
      List<Preparer> parts, Function<Budget, Sides> construction, Plan plan, Budget budget) {
    this.parts = parts;
    this.construction = construction;
    this.plan = plan;
    this.budget = budget;
  }

  /**
   * Returns the pair of two languages. It is made from their trimmed forms, which they keep for
   * later calls.
   */
  static LanguagePair of(Preparer first, Preparer second, Plan plan, Budget budget) {
    Function<Budget, Sides> construction =
        own -> {
          List<LetteredNfa> both =
              CommonLetters.align(List.of(first.trimmed(own), second.trimmed(own)), own);
          return new Sides(both.get(0).nfa(), both.get(1).nfa(), both.get(0).letters());
        };
    return new LanguagePair(List.of(first, second), construction, plan, budget);
  }

  /** Returns the pair of two automata that are there already. */
  static LanguagePair of(Sides sides, Plan plan, Budget budget) {
    return new LanguagePair(List.of(), own -> sides, plan, budget);
  }

  /** Returns the pair of the two languages read backwards. This pair must have given its forms. */
  synchronized LanguagePair reversed() {
    if (reversed == null) {
      Sides sides = Objects.requireNonNull(joined).sides();
      reversed =
          new LanguagePair(
              List.of(),
              own ->
                  new Sides(
                      Reversal.of(sides.first()), Reversal.of(sides.second()), sides.letters()),
              plan,
              budget);
    }
    return reversed;
  }

  @Override
  public @Nullable Preparer within(long steps, Budget caller) {
    for (Preparer part : parts) {
      if (part.get(Form.TRIMMED, steps, caller).isEmpty()) {
        return null;
      }
    }
    return joined().forms();
  }

  /** Joining takes about as long as packing the two automata did, so it needs no allowance. */
  private synchronized Joined joined() {
    if (joined == null && failure == null) {
      Budget own = budget.fork();
      try {
        joined = Budget.guard(() -> join(construction.apply(own), own));
      } catch (LimitException e) {
        failure = e.limit();
      } finally {
        own.release();
      }
    }
    if (failure != null) {
      throw new LimitException(failure);
    }
    return Objects.requireNonNull(joined);
  }

  private Joined join(Sides sides, Budget own) {
    List<Letter> letters = new ArrayList<>(sides.letters());
    while (letters.size() < 2) {
      // No word of either language has this letter, since only the start reads it.
      letters.add(Letter.outside(letters));
    }
    int second = 1 + sides.first().stateCount();
    int arcs = 2 + sides.first().arcCount() + sides.second().arcCount();
    Nfa.Builder both =
        new Nfa.Builder(letters.size(), arcs).arc(0, 1).arc(1, second).endState(false);
    both.statesOf(sides.first(), 1).statesOf(sides.second(), second);
    Reduction automaton = Reduction.of(new LetteredNfa(both.build(), letters), own);
    return new Joined(sides, letters, new Preparer(automaton, plan.forms(), budget));
  }

  /**
   * Returns the state in which the first or the second language starts, or {@link Nfa#NONE} if that
   * language is empty. Takes any form of this pair or of its reverse.
   */
  int start(boolean isFirst, LetteredNfa form) {
    // A form may have merged letters, and so numbers them otherwise.
    String symbol = joined().letters().get(isFirst ? 0 : 1).example();
    int letter = new LetterIndex(form.letters()).letterOf(symbol);
    Nfa nfa = form.nfa();
    int arc = nfa.seek(Nfa.START, letter);
    return arc < nfa.endArc(Nfa.START) && nfa.letter(arc) == letter ? nfa.target(arc) : Nfa.NONE;
  }

  @Override
  public synchronized void close() {
    parts.forEach(Preparer::close);
    if (joined != null) {
      joined.forms().close();
    }
    if (reversed != null) {
      reversed.close();
    }
  }
}
