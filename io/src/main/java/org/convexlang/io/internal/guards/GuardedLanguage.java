package org.convexlang.io.internal.guards;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.convexlang.Automaton;
import org.convexlang.BlockLanguage;
import org.convexlang.Language;
import org.convexlang.LimitException;
import org.convexlang.Word;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.AutomatonCopy;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.guards.Variables.Naming;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The language of an automaton with guards. Where its labels tell few assignments apart, those are
 * {@linkplain ListedLetters listed}. Otherwise it is decided {@linkplain BitByBit bit by bit}, and
 * they are listed only for work that needs them.
 */
public final class GuardedLanguage implements ParsedLanguage {
  /**
   * Past so many classes of assignments, a deterministic automaton is decided sooner bit by bit.
   */
  private static final int FEW_CLASSES = 256;

  private static final String TOO_COMPLEX = "the labels' decision diagrams grow too large";

  /** Two languages over the same letters, and the warnings about those. */
  public record Aligned(GuardedLanguage first, GuardedLanguage second, List<Diagnostic> warnings) {}

  /** The part of a reader that turns labels into decision diagrams. */
  public interface Labels {
    GuardedMoves read() throws InputException;
  }

  /** The states with their names and marks, and with no move. */
  private final Automaton states;

  private final GuardedMoves moves;
  private final Supplier<Language> listed;
  private final @Nullable BlockLanguage blocks;

  private GuardedLanguage(
      Automaton states,
      GuardedMoves moves,
      Supplier<ListedLetters> letters,
      @Nullable BlockLanguage blocks) {
    this.states = states;
    this.moves = moves;
    this.blocks = blocks;
    this.listed =
        blocks == null
            ? Suppliers.ofInstance(letters.get().language(states, moves))
            : Suppliers.memoize(() -> letters.get().language(states, moves));
  }

  /**
   * Reads the labels of an automaton, and leaves any warning with the text.
   *
   * @param states has no move
   * @param line where the automaton starts
   */
  public static GuardedLanguage read(Automaton states, Labels labels, Text text, int line)
      throws InputException {
    GuardedLanguage language;
    try {
      language = together(List.of(states), List.of(labels.read())).get(0);
    } catch (LimitException e) {
      ListedLetters.rethrowUnlessSize(e);
      throw text.error(line, TOO_COMPLEX);
    }
    if (language.mergesAssignments()) {
      text.warn(line, merging(language.moves.variables));
    }
    return language;
  }

  private static String merging(Variables variables) {
    return variables.count()
        + " variables, so one symbol stands for all that no label tells apart; a count, a list of words or a written file has only those symbols";
  }

  /** Returns the languages of automata over the same variables, all with the same letters. */
  private static List<GuardedLanguage> together(List<Automaton> states, List<GuardedMoves> moves) {
    Supplier<ListedLetters> letters = Suppliers.memoize(() -> ListedLetters.of(moves));
    // Mata's automata are large NFAs, which need the shortcuts that only listed letters have.
    boolean isListed =
        (moves.get(0).variables.naming == Naming.MATA
                || ListedLetters.areAtMost(FEW_CLASSES, moves))
            && canList(letters);
    List<BlockLanguage> blocks = isListed ? null : BitByBit.languages(states, moves);
    List<GuardedLanguage> languages = new ArrayList<>();
    for (int each = 0; each < moves.size(); each++) {
      BlockLanguage own = blocks == null ? null : blocks.get(each);
      languages.add(new GuardedLanguage(states.get(each), moves.get(each), letters, own));
    }
    return languages;
  }

  private static boolean canList(Supplier<ListedLetters> letters) {
    try {
      return letters.get() != null;
    } catch (LimitException e) {
      ListedLetters.rethrowUnlessSize(e);
      return false;
    }
  }

  /**
   * Returns the language over listed letters.
   *
   * @throws LimitException if they are too many
   */
  @Override
  public Language language() {
    return listed.get();
  }

  /** Returns the language over blocks of bits, or null if its letters are few and listed. */
  public @Nullable BlockLanguage blocks() {
    return blocks;
  }

  @Override
  public GuardedLanguage withEmptyWord() {
    return lacksEmptyWord()
        ? together(List.of(AutomatonCopy.withEmptyWord(states)), List.of(moves)).get(0)
        : this;
  }

  private boolean lacksEmptyWord() {
    Automaton.Builder silent = AutomatonCopy.of(states);
    for (int move = 0; move < moves.count(); move++) {
      if (moves.diagram(move) == GuardedMoves.EPSILON) {
        silent.epsilon(moves.source(move), moves.target(move));
      }
    }
    return !silent.build().accepts(Word.of(""));
  }

  /** Returns whether a logic tool may have left ε out of a language that has other words. */
  public boolean mayMeanEmptyWord() {
    return !isFromMata()
        && IntStream.range(0, states.stateCount()).anyMatch(states::isAccepting)
        && lacksEmptyWord();
  }

  /** Returns whether this is an {@code @NFA-bits} section. */
  public boolean isFromMata() {
    return moves.variables.naming == Naming.MATA;
  }

  public Variables variables() {
    return moves.variables;
  }

  /** Returns whether a symbol may stand for several assignments. */
  public boolean mergesAssignments() {
    return moves.variables.count() > ListedLetters.MOST_VARIABLES_IN_FULL;
  }

  /** Returns whether each has a symbol for every assignment, and spells them as the other does. */
  public boolean listsSameSymbolsAs(GuardedLanguage other) {
    return !mergesAssignments()
        && moves.variables.naming == other.moves.variables.naming
        && moves.variables.names.equals(other.moves.variables.names);
  }

  /** Returns whether the two have the same letters, as those do that were aligned. */
  public boolean isAlignedWith(GuardedLanguage other) {
    return moves.variables.equals(other.moves.variables);
  }

  /** Returns both languages over the variables of either, given the names of their inputs. */
  public Aligned alignedWith(GuardedLanguage other, String source, String otherSource)
      throws InputException {
    SharedVariables shared =
        new SharedVariables(moves.variables, source, other.moves.variables, otherSource);
    if (shared.all.count() > Variables.MAX_COUNT) {
      throw new InputException(
          Diagnostic.of(source, "the inputs have more than " + Variables.MAX_COUNT + " variables"));
    }
    List<GuardedLanguage> both;
    try {
      both =
          together(
              List.of(states, other.states),
              List.of(
                  moves.renamed(shared.all, shared.namesOfFirst),
                  other.moves.renamed(shared.all, shared.namesOfSecond)));
    } catch (LimitException e) {
      ListedLetters.rethrowUnlessSize(e);
      throw new InputException(Diagnostic.of(source, "with the other input's, " + TOO_COMPLEX), e);
    }
    List<Diagnostic> warnings = new ArrayList<>(shared.warnings);
    if (both.get(0).mergesAssignments() && !mergesAssignments()) {
      warnings.add(Diagnostic.of(source, merging(shared.all)));
    }
    return new Aligned(both.get(0), both.get(1), warnings);
  }
}
