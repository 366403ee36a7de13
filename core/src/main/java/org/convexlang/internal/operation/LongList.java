package org.convexlang.internal.operation;

import java.math.BigInteger;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.limit.Budget;

/** Recognises a long list of words, whose DFA's product with itself is far larger than the list. */
public final class LongList {
  private static final int LEAST_ARCS = 1000;
  private static final long MOST_WORDS_PER_ARC = 20;

  private LongList() {}

  /** Returns whether the language's words are better taken one by one. */
  public static boolean isOne(Reduction language, Budget budget) {
    Nfa nfa = language.smallest(budget).nfa();
    BigInteger most = BigInteger.valueOf(MOST_WORDS_PER_ARC * nfa.arcCount());
    return nfa.arcCount() > LEAST_ARCS
        && nfa.isDeterministic()
        && language.count(budget).filter(words -> words.compareTo(most) < 0).isPresent();
  }
}
