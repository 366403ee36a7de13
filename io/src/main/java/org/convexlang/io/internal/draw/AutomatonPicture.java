package org.convexlang.io.internal.draw;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.convexlang.Automaton;
import org.convexlang.SymbolSet;
import org.convexlang.Witness;
import org.convexlang.internal.collect.Groups;
import org.convexlang.io.internal.draw.Picture.Edge;
import org.convexlang.io.internal.draw.Picture.Node;

/**
 * Pictures an automaton with some runs marked: all of it, or if it is large, the part around them.
 */
public final class AutomatonPicture {
  /** A picture with more edges than this for each state allowed is a tangle. */
  private static final long EDGES_PER_STATE = 3;

  private final Automaton automaton;
  private final List<Walk> walks;
  private final Picture picture;
  private final Map<Integer, Node> shown = new LinkedHashMap<>();

  private AutomatonPicture(Automaton automaton, List<Walk> walks) {
    this.automaton = automaton;
    this.walks = walks;
    this.picture = new Picture(automaton.alphabet());
  }

  public static Picture whole(Automaton automaton) {
    return of(automaton, List.of(), Integer.MAX_VALUE);
  }

  /** Pictures the runs on a witness, with a caption that spells its words. */
  public static Picture of(Automaton automaton, Witness witness, int maxStates) {
    Picture picture = of(automaton, Walk.of(witness, automaton), maxStates);
    String words =
        witness.u().map(u -> "u = " + u + ",  ").orElse("")
            + "v = "
            + witness.v()
            + ",  w = "
            + witness.w();
    picture.describe(
        ("Not " + witness.property() + ":  " + words + "\n" + picture.caption()).strip(),
        picture.isExcerpt());
    return picture;
  }

  public static Picture of(Automaton automaton, List<Walk> walks, int maxStates) {
    AutomatonPicture drawn = new AutomatonPicture(automaton, walks);
    long pairs =
        automaton.stateCount() > maxStates || maxStates == Integer.MAX_VALUE
            ? 0
            : automaton.transitions().stream()
                .mapToLong(move -> (long) move.source() << 32 | move.target())
                .distinct()
                .count();
    boolean isExcerpt = automaton.stateCount() > maxStates || pairs > EDGES_PER_STATE * maxStates;
    if (isExcerpt) {
      drawn.showExcerpt(maxStates);
    } else {
      IntStream.range(0, automaton.stateCount()).forEach(drawn::show);
      automaton.transitions().forEach(drawn::show);
    }
    String caption =
        String.format(
            Locale.ROOT,
            "An excerpt: %,d of %,d states, around %s. A dashed state has more moves.",
            drawn.shown.size(),
            automaton.stateCount(),
            walks.isEmpty() ? "the start" : "the runs");
    walks.forEach(drawn::mark);
    if (drawn.picture.nodes().stream().noneMatch(node -> node.initial)) {
      // Every format wants an initial state, and this one adds no word.
      drawn.picture.addNode("∅").initial = true;
    }
    drawn.picture.describe(isExcerpt ? caption : "", isExcerpt);
    return drawn.picture;
  }

  private Node show(int state) {
    return shown.computeIfAbsent(
        state,
        unused -> {
          Node node = picture.addNode(automaton.stateName(state));
          node.initial = automaton.isInitial(state);
          node.accepting = automaton.isAccepting(state);
          return node;
        });
  }

  private Edge show(Automaton.Transition move) {
    return picture.addMove(show(move.source()), move.symbols(), show(move.target()), "");
  }

  /** Shows both ends of each run, and a few states next to them; more would bury the runs. */
  private void showExcerpt(int maxStates) {
    int longest = walks.stream().mapToInt(walk -> walk.moves().size()).max().orElse(0);
    for (int done = 0; done <= longest && shown.size() < maxStates; done++) {
      for (Walk walk : walks) {
        int size = walk.moves().size();
        for (int at : done <= size ? new int[] {done, size - done} : new int[0]) {
          if (shown.size() < maxStates) {
            show(walk.state(at));
          }
        }
      }
    }
    IntStream.range(0, automaton.stateCount())
        .filter(automaton::isInitial)
        .limit(shown.isEmpty() ? 1 : 0)
        .forEach(this::show);
    Groups bySource = Walk.bySource(automaton);
    List<Automaton.Transition> transitions = automaton.transitions();
    Set<List<Integer>> onRuns = new HashSet<>();
    walks.forEach(
        walk -> walk.moves().forEach(move -> onRuns.add(List.of(move.source(), move.target()))));
    int room = walks.isEmpty() ? maxStates : Math.min(maxStates, shown.size() + maxStates / 5);
    List<Integer> queue = new ArrayList<>(shown.keySet());
    for (int next = 0; next < queue.size(); next++) {
      Node source = show(queue.get(next));
      int others = 0;
      for (int at = bySource.first(queue.get(next)); at < bySource.end(queue.get(next)); at++) {
        Automaton.Transition move = transitions.get(bySource.member(at));
        Node target = shown.get(move.target());
        if (target != null
            && (onRuns.contains(List.of(move.source(), move.target()))
                || picture.hasEdge(source, target))) {
          show(move);
        } else if (others < EDGES_PER_STATE - 1 && (target != null || shown.size() < room)) {
          others++;
          queue.addAll(target == null ? List.of(move.target()) : List.of());
          show(move);
        } else {
          source.isCut = true;
        }
      }
    }
  }

  private void mark(Walk walk) {
    Node last = shown.get(walk.state(0));
    boolean skipped = false;
    for (Automaton.Transition move : walk.moves()) {
      Node target = shown.get(move.target());
      if (last != null && target != null) {
        Picture.Sort sort =
            skipped
                ? Picture.Sort.GAP
                : move.isEpsilon() ? Picture.Sort.EPSILON : Picture.Sort.LETTERS;
        mark(picture.edge(last, target, sort, ""), walk);
      }
      skipped = target == null;
      last = skipped ? last : target;
    }
    if (last != null && !skipped && walk.stuckAt().isPresent()) {
      // The dead state that a partial automaton leaves out.
      Node dead = shown.computeIfAbsent(-1, unused -> picture.addNode("∅"));
      mark(picture.addMove(last, SymbolSet.of(walk.stuckAt().get()), dead, ""), walk);
      dead.ends += walk.role();
    } else if (last != null && !skipped && walk.isWhole()) {
      last.ends += walk.role();
    }
  }

  private static void mark(Edge edge, Walk walk) {
    edge.onWitness = true;
    edge.words += edge.words.contains(walk.role()) ? "" : walk.role();
  }
}
