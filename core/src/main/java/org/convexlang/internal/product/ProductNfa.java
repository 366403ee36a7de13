package org.convexlang.internal.product;

import static org.convexlang.internal.product.Track.U;
import static org.convexlang.internal.product.Track.V;
import static org.convexlang.internal.product.Track.W;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.RemainingLengths;
import org.jspecify.annotations.Nullable;

/**
 * The automaton M′ of Brzozowski, Shallit and Xu (§2), which accepts the longest word w of every
 * witness. A state is a mode and one state for each track. This class is the definition alone, and
 * stores no state; a DFA of n states gives O(n³) of them with three tracks, and O(n²) with two.
 *
 * <p>With reduced modes, a track that has read its last letter is tested there and then, and its
 * state becomes 0; and states that cannot lead to acceptance are left out where that is plain. Not
 * safe for use by several threads.
 */
public final class ProductNfa {
  /** Receives the moves from a state. */
  public interface Moves {
    /** Takes a {@link Step} and the state that it leads to. */
    void add(int step, int mode, int w, int v, int u);
  }

  private final Modes modes;
  private final Nfa pattern;
  private final Track[] tracks;
  private final int letterCount;
  private final int sharedStates;
  private final boolean prunes;

  /** Room for each track's successors. A product of two tracks keeps u at 0. */
  private final int[][] next = {{0}, {0}, {0}};

  ProductNfa(Modes modes, Track[] tracks, int letterCount) {
    this(modes, tracks, letterCount, 0);
  }

  ProductNfa(Modes modes, Track[] tracks, int letterCount, int sharedStates) {
    assert tracks.length == modes.trackCount();
    this.modes = modes;
    this.pattern = modes.pattern();
    this.tracks = tracks;
    this.letterCount = letterCount;
    this.sharedStates = sharedStates;
    // A linear product is searched sooner than its states are tested.
    this.prunes = modes.isReduced() && sharedStates == 0;
    for (int track = W; track < tracks.length; track++) {
      next[track] = new int[tracks[track].maxSuccessors()];
    }
  }

  /** Returns a track's state at the start, where the mode is {@link Nfa#START}. */
  public int start(int track) {
    return track < tracks.length ? tracks[track].start() : 0;
  }

  /** Returns how many states w has if the mode and w tell a state from all others, or else 0. */
  int sharedStates() {
    return sharedStates;
  }

  public int modeCount() {
    return pattern.stateCount();
  }

  public Track track(int track) {
    return tracks[track];
  }

  /** Returns how many tracks, from w inwards, a state in this mode has. */
  public int liveTracks(int mode) {
    // Nothing has tested the tracks at the start, even those that will never read.
    return mode == Nfa.START ? tracks.length : modes.liveTracks(mode);
  }

  public boolean isAccepting(int mode, int w, int v, int u) {
    int live = liveTracks(mode);
    return pattern.isAccepting(mode)
        && tracks[W].isSatisfied(w)
        && (live <= V || tracks[V].isSatisfied(v))
        && (live <= U || tracks[U].isSatisfied(u));
  }

  /** Reports every move from a state, in the order of the letters. */
  public void moves(int mode, int w, int v, int u, Moves out) {
    int arc = pattern.firstArc(mode);
    for (; arc < pattern.endArc(mode) && pattern.letter(arc) == Nfa.EPSILON; arc++) {
      out.add(Step.EPSILON, pattern.target(arc), w, v, u);
    }
    Track outer = tracks[W];
    for (int letter = outer.nextLetter(w, 0);
        letter < letterCount;
        letter = outer.nextLetter(w, letter + 1)) {
      movesOn(letter, mode, w, v, u, out);
    }
  }

  /** Reports the moves from a state that read one letter. */
  public void movesOn(int letter, int mode, int w, int v, int u, Moves out) {
    int[] ws = next[W];
    int[] vs = next[V];
    int[] us = next[U];
    int wCount = tracks[W].successors(w, letter, ws);
    int live = liveTracks(mode);
    for (int arc = pattern.firstArc(mode); arc < pattern.endArc(mode); arc++) {
      int reader = pattern.letter(arc);
      if (reader == Nfa.EPSILON) {
        continue;
      }
      int target = pattern.target(arc);
      int stillLive = liveTracks(target);
      int uCount = advance(U, u, letter, reader, live, stillLive);
      int vCount = uCount == 0 ? 0 : advance(V, v, letter, reader, live, stillLive);
      for (int j = 0; j < vCount; j++) {
        for (int k = 0; k < uCount; k++) {
          for (int i = 0; i < wCount; i++) {
            if (!prunes || !isHopeless(target, stillLive, ws[i], vs[j], us[k])) {
              out.add(Step.of(letter, reader), target, ws[i], vs[j], us[k]);
            }
          }
        }
      }
    }
  }

  /**
   * Writes where an inner track can be after a move, and returns how many such states there are.
   */
  private int advance(int track, int state, int letter, int reader, int live, int stillLive) {
    int[] out = next[track];
    out[0] = state;
    int count = track <= reader ? tracks[track].successors(state, letter, out) : 1;
    if (track < stillLive || track >= live) {
      return count;
    }
    for (int i = 0; i < count; i++) {
      if (tracks[track].isSatisfied(out[i])) {
        out[0] = 0;
        return 1;
      }
    }
    return 0;
  }

  /**
   * A state is hopeless if w cannot go on for as long as some track needs, or if two tracks will
   * read the same letters and no word satisfies both.
   */
  private boolean isHopeless(int mode, int live, int w, int v, int u) {
    int needed = lettersNeeded(mode, live, w, v, u);
    return needed >= RemainingLengths.UNBOUNDED
        || needed > tracks[W].longest(w)
        || (live > V && modes.inLockstep(mode, W) && exclusive(W, w, v))
        || (live > U && modes.inLockstep(mode, V) && exclusive(V, v, u));
  }

  private boolean exclusive(int outer, int outerState, int innerState) {
    return tracks[outer].excludes(outerState, tracks[outer + 1], innerState)
        || tracks[outer + 1].excludes(innerState, tracks[outer], outerState);
  }

  /** Returns a lower bound on the letters from a state to acceptance. */
  public int lettersNeeded(int mode, int w, int v, int u) {
    return lettersNeeded(mode, liveTracks(mode), w, v, u);
  }

  private int lettersNeeded(int mode, int live, int w, int v, int u) {
    int needed = tracks[W].shortest(w);
    if (live > V) {
      needed = Math.max(needed, tracks[V].shortest(v) + modes.skipsAhead(mode, V));
    }
    if (live > U) {
      needed = Math.max(needed, tracks[U].shortest(u) + modes.skipsAhead(mode, U));
    }
    return needed;
  }

  /** Returns the corridors, or null unless w has only its own arcs to take and no track subsets. */
  @Nullable Corridors corridors() {
    if (modes.isReduced()
        && tracks[W] instanceof AcceptingTrack outer
        && (AcceptingTrack.follows(tracks[V], outer.nfa())
            || tracks[V] instanceof RejectingTrack)) {
      return new Corridors(outer.nfa(), modes, this);
    }
    return null;
  }

  /** Returns the time that the tracks have taken, in the time of one edge. */
  long effort() {
    return tracks[W].effort() + tracks[V].effort();
  }

  /** Returns the heap that the tracks have taken. */
  public long bytes() {
    return tracks[W].bytes() + tracks[V].bytes();
  }
}
