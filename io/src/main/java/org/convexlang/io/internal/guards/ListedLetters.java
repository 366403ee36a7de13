package org.convexlang.io.internal.guards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.SymbolSet;
import org.convexlang.io.internal.formats.AutomatonCopy;
import org.convexlang.io.internal.text.Interrupts;

/**
 * Assignments as the symbols of an ordinary automaton. With few variables each is a symbol. With
 * more, one stands for all that no label tells apart. That is the merging of letters that every
 * decision makes, so it changes no verdict on a property or an inclusion, and no minimal length. It
 * does hide the differences that a distance between words would count.
 */
final class ListedLetters {
  static final int MOST_VARIABLES_IN_FULL = 10;

  private static final int MAX_CLASSES = 1 << 17;
  private static final long MAX_LABELS_TIMES_CLASSES = 20_000_000;

  private final List<int[]> assignments;
  private final List<String> symbols = new ArrayList<>();

  private ListedLetters(Variables variables, List<int[]> assignments) {
    this.assignments = assignments;
    for (int[] bits : assignments) {
      symbols.add(variables.spell(bits));
    }
  }

  /**
   * Returns the letters for some automata over the same variables.
   *
   * @throws LimitException if they are too many
   */
  static ListedLetters of(List<GuardedMoves> automata) {
    long labels = 1;
    for (GuardedMoves moves : automata) {
      labels += labelsOf(moves).size();
    }
    Variables variables = automata.get(0).variables;
    int most = (int) Math.min(MAX_CLASSES, MAX_LABELS_TIMES_CLASSES / labels);
    return new ListedLetters(
        variables,
        variables.count() <= MOST_VARIABLES_IN_FULL
            ? allAssignments(variables.count())
            : classes(automata, most).examples());
  }

  /** Returns whether the labels of the automata tell at most so many classes apart. */
  static boolean areAtMost(int classes, List<GuardedMoves> automata) {
    try {
      classes(automata, classes);
      return true;
    } catch (LimitException e) {
      rethrowUnlessSize(e);
      return false;
    }
  }

  static void rethrowUnlessSize(LimitException e) {
    if (e.limit() != Limit.STATES) {
      throw e;
    }
  }

  private static AssignmentClasses classes(List<GuardedMoves> automata, int most) {
    AssignmentClasses classes = new AssignmentClasses(automata.get(0).variables, most);
    for (GuardedMoves moves : automata) {
      for (int label : labelsOf(moves)) {
        classes.refine(moves.diagrams, label);
      }
    }
    return classes;
  }

  private static Set<Integer> labelsOf(GuardedMoves moves) {
    Set<Integer> labels = new LinkedHashSet<>();
    for (int move = 0; move < moves.count(); move++) {
      labels.add(moves.diagram(move));
    }
    labels.remove(GuardedMoves.EPSILON);
    return labels;
  }

  private static List<int[]> allAssignments(int variables) {
    List<int[]> all = new ArrayList<>();
    for (int number = 0; number < 1 << variables; number++) {
      int[] bits = new int[variables];
      for (int level = 0; level < variables; level++) {
        bits[level] = (number >> (variables - 1 - level)) & 1;
      }
      all.add(bits);
    }
    return all;
  }

  /** Returns the language of one of the automata, given its states. */
  Language language(Automaton states, GuardedMoves moves) {
    Automaton.Builder builder = AutomatonCopy.of(states).alphabet(SymbolSet.of(symbols));
    Map<Integer, Map<Integer, SymbolSet>> meanings = new HashMap<>();
    for (int move = 0; move < moves.count(); move++) {
      int label = moves.diagram(move);
      if (label == GuardedMoves.EPSILON) {
        builder.epsilon(moves.source(move), moves.target(move));
        continue;
      }
      Map<Integer, SymbolSet> meaning = meanings.get(label);
      if (meaning == null) {
        meaning = symbolsByLeaf(moves.diagrams, label);
        meanings.put(label, meaning);
      }
      for (Map.Entry<Integer, SymbolSet> leaf : meaning.entrySet()) {
        for (int target : moves.targets(move, leaf.getKey())) {
          builder.transition(moves.source(move), leaf.getValue(), target);
        }
      }
    }
    return Language.of(builder.build());
  }

  private Map<Integer, SymbolSet> symbolsByLeaf(DecisionDiagrams diagrams, int label) {
    Interrupts.check();
    Map<Integer, List<String>> lists = new LinkedHashMap<>();
    for (int letter = 0; letter < symbols.size(); letter++) {
      int leaf = diagrams.leafAt(label, assignments.get(letter));
      if (leaf != DecisionDiagrams.FALSE) {
        lists.computeIfAbsent(leaf, key -> new ArrayList<>()).add(symbols.get(letter));
      }
    }
    Map<Integer, SymbolSet> sets = new LinkedHashMap<>();
    lists.forEach((leaf, list) -> sets.put(leaf, SymbolSet.of(list)));
    return sets;
  }
}
