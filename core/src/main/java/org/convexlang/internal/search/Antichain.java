package org.convexlang.internal.search;

import static org.convexlang.internal.product.Track.U;
import static org.convexlang.internal.product.Track.V;
import static org.convexlang.internal.product.Track.W;

import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.internal.product.ProductGraph;
import org.convexlang.internal.product.Track;
import org.jspecify.annotations.Nullable;

/**
 * Skips a vertex if another differs only in a smaller subset on the track that must reject, as in
 * the antichain algorithm of De Wulf, Doyen, Henzinger and Raskin. Whatever leads the first to
 * acceptance leads the second there too. The second must be reached with lengths that are no
 * greater, so the minimal lengths are kept. Cycles are not, so counting makes no use of this.
 */
final class Antichain {
  private static final int END = -1;

  private final ProductGraph graph;
  private final int subsetTrack;
  private final Track track;

  /** Vertices that agree in all but the subset make a group. */
  private final TupleIndex groups = new TupleIndex();

  /** For each group, the first of a linked list of entries. */
  private final IntList heads = new IntList();

  // For each entry: its vertex, one bit for each member's residue, and the next entry.
  private final IntList vertices = new IntList();
  private final IntList signatures = new IntList();
  private final IntList links = new IntList();

  /** A state is in the subset being tested when its mark is {@link #mark}. */
  private final IntList marks = new IntList();

  private int mark;

  private Antichain(ProductGraph graph, int subsetTrack) {
    this.graph = graph;
    this.subsetTrack = subsetTrack;
    this.track = graph.product().track(subsetTrack);
  }

  /** Returns null if no track of the product runs on such subsets. */
  static @Nullable Antichain of(ProductGraph graph) {
    for (int track = W; track <= V; track++) {
      if (graph.product().track(track).prefersSmallerSubsets()) {
        return new Antichain(graph, track);
      }
    }
    return null;
  }

  /** Takes note of a vertex that the search has just found. */
  void add(int vertex) {
    if (hasSubset(vertex)) {
      int group = groupOf(vertex);
      links.add(heads.get(group));
      heads.set(group, vertices.size());
      vertices.add(vertex);
      signatures.add(signature(members(vertex)));
    }
  }

  /** Returns whether the vertex can be skipped, and if so forgets it. */
  boolean removeIfSubsumed(int vertex, ShortestPaths paths) {
    if (!hasSubset(vertex)) {
      return false;
    }
    int[] members = members(vertex);
    int outside = ~signature(members);
    markAll(members);
    int group = groupOf(vertex);
    boolean subsumed = false;
    int own = END;
    int beforeOwn = END;
    int steps = 0;
    for (int entry = heads.get(group), previous = END;
        entry != END && !(subsumed && own != END);
        previous = entry, entry = links.get(entry), steps++) {
      int other = vertices.get(entry);
      if (other == vertex) {
        own = entry;
        beforeOwn = previous;
      } else if (!subsumed && (signatures.get(entry) & outside) == 0) {
        subsumed = paths.isNoLonger(other, vertex) && allMarked(members(other));
      }
    }
    graph.spend(steps / 8);
    if (subsumed && beforeOwn == END) {
      heads.set(group, links.get(own));
    } else if (subsumed) {
      links.set(beforeOwn, links.get(own));
    }
    return subsumed;
  }

  private boolean hasSubset(int vertex) {
    return subsetTrack < graph.product().liveTracks(graph.mode(vertex));
  }

  private int[] members(int vertex) {
    return track.automatonStates(graph.state(vertex, subsetTrack));
  }

  private int groupOf(int vertex) {
    int other = graph.state(vertex, subsetTrack == W ? V : W);
    int group = groups.add(graph.mode(vertex), other, graph.state(vertex, U), 0);
    if (group == heads.size()) {
      heads.add(END);
    }
    return group;
  }

  private static int signature(int[] members) {
    int bits = 0;
    for (int state : members) {
      bits |= 1 << (state % Integer.SIZE);
    }
    return bits;
  }

  private void markAll(int[] members) {
    mark++;
    for (int state : members) {
      while (marks.size() <= state) {
        marks.add(0);
      }
      marks.set(state, mark);
    }
  }

  private boolean allMarked(int[] members) {
    for (int state : members) {
      if (state >= marks.size() || marks.get(state) != mark) {
        return false;
      }
    }
    return true;
  }
}
