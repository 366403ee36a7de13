package org.convexlang.internal.families;

import org.convexlang.Automaton;
import org.convexlang.SymbolSet;

/** The NFAs of §4.2 of the paper. */
public final class NfaFamilies {
  private static final SymbolSet ANY = SymbolSet.of("0", "1", "c");

  private NfaFamilies() {}

  /**
   * Returns an NFA of 5n + 8 states for all words but x, xx, xxx and so on. The word x counts from
   * 0 to 2ⁿ − 1 in n bits, lowest first, with a c before each number: (n + 1)2ⁿ letters.
   *
   * <p>The paper cites Ellul, Krawetz, Shallit and Wang for a language with one long word missing,
   * and prints none. This NFA guesses a fault: a wrong start, a wrong end, or a letter that is not
   * what the one n + 1 places before it demands.
   */
  public static Automaton allButACount(int n) {
    Automaton.Builder nfa = Automaton.builder().initial("start0", "any").accepting("fault");
    nfa.transition("any", ANY, "any").transition("fault", ANY, "fault");
    for (int i = 0; i <= n; i++) {
      String right = i == 0 ? "c" : "0";
      nfa.accepting("start" + i).transition("start" + i, ANY.minus(SymbolSet.of(right)), "fault");
      if (i < n) {
        nfa.transition("start" + i, right, "start" + (i + 1)).accepting("end" + i);
        nfa.transition(
            i == 0 ? "any" : "end" + (i - 1), i == 0 ? SymbolSet.of("0", "c") : ANY, "end" + i);
      }
      for (String letter : ANY) {
        SymbolSet label = i < n ? ANY : ANY.minus(SymbolSet.of(letter));
        nfa.transition(expect(letter, i), label, i < n ? expect(letter, i + 1) : "fault");
      }
    }
    // Adding one flips the bits up to the first 0, and keeps the rest.
    demand(nfa, "any", "c", "flip", "c");
    demand(nfa, "flip", "1", "flip", "0");
    demand(nfa, "flip", "0", "keep", "1");
    demand(nfa, "keep", "0", "keep", "0");
    demand(nfa, "keep", "1", "keep", "1");
    return nfa.build();
  }

  private static void demand(
      Automaton.Builder nfa, String from, String letter, String to, String later) {
    nfa.transition(from, letter, to).transition(from, letter, expect(later, 0));
  }

  private static String expect(String letter, int skipped) {
    return "expect-" + letter + "-" + skipped;
  }

  /** Returns (aⁿ⁺¹)⁺b ∪ (aⁿ)⁺bb, the reverse of the family for suffix-freeness. */
  public static Automaton twoCyclesReversed(int n) {
    Automaton.Builder nfa = Automaton.builder().initial("s").accepting("f");
    nfa.transition("s", "a", "p1").transition("s", "a", "q1");
    for (int i = 0; i <= n; i++) {
      nfa.transition("p" + i, "a", "p" + (i + 1) % (n + 1));
      if (i < n) {
        nfa.transition("q" + i, "a", "q" + (i + 1) % n);
      }
    }
    return nfa.transition("p0", "b", "f")
        .transition("q0", "b", "r")
        .transition("r", "b", "f")
        .build();
  }
}
