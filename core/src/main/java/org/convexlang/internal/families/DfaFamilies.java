package org.convexlang.internal.families;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.convexlang.Automaton;
import org.convexlang.SymbolSet;

/** The complete DFAs of §3 of the paper. */
public final class DfaFamilies {
  private static final String DEAD = "d";

  /** The words aⁱ, for i above 0, where i is a multiple of the length; or else where it is not. */
  private record Cycle(int length, boolean multiples) {}

  private DfaFamilies() {}

  /** Returns a cycle of n states on the letter a, for the prefix and subword properties. */
  public static Automaton cycle(int n, IntPredicate accepts) {
    Automaton.Builder dfa = Automaton.builder();
    IntStream.range(0, n).forEach(unused -> dfa.addState());
    IntStream.range(0, n).forEach(state -> dfa.transition(state, "a", (state + 1) % n));
    IntStream.range(0, n).filter(accepts).forEach(dfa::accepting);
    return dfa.initial(0).build();
  }

  /** Returns b(aⁿ⁺¹)⁺ ∪ bb(a + … + aⁿ⁻¹)(aⁿ)* ∪ bbb(aⁿ⁻¹)⁺ (§3.3), and for factors a b after it. */
  public static Automaton threeCycles(int n, boolean endsInB) {
    return cycles(endsInB, new Cycle(n + 1, true), new Cycle(n, false), new Cycle(n - 1, true));
  }

  /** Returns b(aⁿ⁺¹)⁺ ∪ bb(aⁿ)⁺ (§3.3.2), and for factors a b after it (§3.1.2). */
  public static Automaton twoCycles(int n, boolean endsInB) {
    return cycles(endsInB, new Cycle(n + 1, true), new Cycle(n, true));
  }

  /** Reads bᵏ, and then runs the k-th cycle. */
  private static Automaton cycles(boolean endsInB, Cycle... cycles) {
    Automaton.Builder dfa = Automaton.builder().initial("s0").transition("s0", "a", DEAD);
    for (int k = 1; k <= cycles.length; k++) {
      Cycle cycle = cycles[k - 1];
      String name = "pqr".substring(k - 1, k);
      dfa.transition("s" + (k - 1), "b", "s" + k)
          .transition("s" + k, "a", name + 1 % cycle.length());
      for (int i = 0; i < cycle.length(); i++) {
        boolean ends = (i == 0) == cycle.multiples();
        dfa.transition(name + i, "a", name + (i + 1) % cycle.length());
        dfa.transition(name + i, "b", ends && endsInB ? "f" : DEAD);
        if (ends) {
          dfa.accepting(endsInB ? "f" : name + i);
        }
      }
    }
    SymbolSet both = SymbolSet.of("a", "b");
    if (endsInB) {
      dfa.transition("f", both, DEAD);
    }
    return dfa.transition("s" + cycles.length, "b", DEAD).transition(DEAD, both, DEAD).build();
  }

  /** Returns the DFA of §3.1.1, with δ(pₙ, 0) = p₀ where the paper prints q₀; or its complement. */
  public static Automaton suffixClosure(int n, boolean complemented) {
    String dead = "q" + (n + 1);
    String last = "p" + (n + 1);
    Automaton.Builder dfa = Automaton.builder().initial("q0");
    for (int i = 0; i <= n; i++) {
      dfa.transition("q" + i, "0", "q" + (i == 0 ? 0 : i % n + 1))
          .transition("q" + i, "1", i < n - 1 ? "q1" : i < n ? "p0" : dead)
          .transition("p" + i, "0", "p" + (i + 1) % (n + 1))
          .transition("p" + i, "1", i < n ? dead : last);
      if (!complemented) {
        dfa.accepting("q" + i, "p" + i);
      }
    }
    SymbolSet both = SymbolSet.of("0", "1");
    return dfa.transition(last, both, dead)
        .transition(dead, both, dead)
        .accepting(complemented ? dead : last)
        .build();
  }
}
