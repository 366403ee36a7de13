package org.convexlang.internal.search;

import static org.convexlang.internal.product.Track.U;
import static org.convexlang.internal.product.Track.V;
import static org.convexlang.internal.product.Track.W;

import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductNfa;
import org.convexlang.internal.product.Step;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least |v|, and then |u|, that make a witness with a given w. It is Hart, Nilsson and
 * Raphael's A* on the part of the product that reads w, so at worst O(|w|) times the product's
 * size, and for a short v far less. Not for several threads.
 */
public final class WordSearch {
  /** A path that has read so much of w. Its bound has the least final |v| above the least |u|. */
  private record Walk(
      int read,
      int mode,
      int w,
      int v,
      int u,
      int lengthOfV,
      int lengthOfU,
      long bound,
      int number,
      int step,
      @Nullable Walk before)
      implements Comparable<Walk> {
    @Override
    public int compareTo(Walk other) {
      return bound != other.bound
          ? Long.compare(bound, other.bound)
          : read != other.read ? other.read - read : other.number - number;
    }
  }

  private final ProductNfa product;
  private final Budget budget;
  private final TupleIndex settled = new TupleIndex();
  private final Queue<Walk> queue = new PriorityQueue<>();
  private int made;

  /** Takes a reduced product. */
  public WordSearch(ProductNfa product, Budget budget) {
    this.product = product;
    this.budget = budget;
  }

  /** Returns the steps of the best accepting path on these letters, if there is one. */
  public Optional<int[]> steps(int[] word) {
    settled.clear();
    queue.clear();
    made = 0;
    queue.add(
        new Walk(
            0,
            Nfa.START,
            product.start(W),
            product.start(V),
            product.start(U),
            0,
            0,
            0,
            0,
            0,
            null));
    while (!queue.isEmpty()) {
      Walk path = queue.remove();
      if (path.read() == word.length) {
        if (product.isAccepting(path.mode(), path.w(), path.v(), path.u())) {
          return Optional.of(spell(path));
        }
      } else if (isFirst(path)) {
        budget.spend(4);
        budget.checkMemory(96L * made);
        product.movesOn(
            word[path.read()],
            path.mode(),
            path.w(),
            path.v(),
            path.u(),
            (step, mode, w, v, u) -> extend(path, step, mode, w, v, u));
      }
    }
    return Optional.empty();
  }

  private boolean isFirst(Walk path) {
    int known = settled.size();
    return settled.add(
            path.read() * product.modeCount() + path.mode(), path.w(), path.v(), path.u())
        == known;
  }

  private void extend(Walk path, int step, int mode, int w, int v, int u) {
    int live = product.liveTracks(mode);
    int lengthOfV = path.lengthOfV() + Step.length(step, V);
    int lengthOfU = path.lengthOfU() + Step.length(step, U);
    long leastV = lengthOfV + (live > V ? product.track(V).shortest(v) : 0L);
    long leastU = lengthOfU + (live > U ? product.track(U).shortest(u) : 0L);
    queue.add(
        new Walk(
            path.read() + 1,
            mode,
            w,
            v,
            u,
            lengthOfV,
            lengthOfU,
            leastV << 32 | leastU,
            ++made,
            step,
            path));
  }

  private static int[] spell(Walk last) {
    int[] steps = new int[last.read()];
    for (Walk path = last; path != null && path.read() > 0; path = path.before()) {
      steps[path.read() - 1] = path.step();
    }
    return steps;
  }
}
