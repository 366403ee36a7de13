package org.convexlang.internal.search;

import java.util.List;
import org.convexlang.Engine;
import org.convexlang.Finiteness;
import org.convexlang.Limit;
import org.convexlang.Verdict;
import org.convexlang.internal.automata.Letter;
import org.jspecify.annotations.Nullable;

/**
 * What is known about one property so far. It is filled in step by step, so that whatever was found
 * before a limit is reached stays.
 */
public final class Finding {
  Verdict verdict = Verdict.UNKNOWN;
  Finiteness finiteness = Finiteness.UNKNOWN;
  int[] steps = {};
  List<Letter> letters = List.of();
  @Nullable Limit limit;
  Engine engine = Engine.GRAPH;

  Finding() {}

  /** Returns the finding that there is no witness. */
  public static Finding holds(Engine engine) {
    Finding finding = new Finding();
    finding.verdict = Verdict.HOLDS;
    finding.finiteness = Finiteness.NONE;
    finding.engine = engine;
    return finding;
  }

  public Verdict verdict() {
    return verdict;
  }

  public Finiteness finiteness() {
    return finiteness;
  }

  /** Returns the steps that spell the minimal witness, if the property fails. */
  public int[] steps() {
    return steps;
  }

  /** Returns the letters that the steps refer to. */
  public List<Letter> letters() {
    return letters;
  }

  public @Nullable Limit limit() {
    return limit;
  }

  public Engine engine() {
    return engine;
  }
}
