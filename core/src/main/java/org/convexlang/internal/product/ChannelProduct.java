package org.convexlang.internal.product;

import static org.convexlang.internal.automata.Nfa.EPSILON;
import static org.convexlang.internal.product.PairModes.CHANGE;
import static org.convexlang.internal.product.PairModes.DROP;
import static org.convexlang.internal.product.PairModes.INSERT;
import static org.convexlang.internal.product.PairModes.KEEP;
import static org.convexlang.internal.product.PairModes.NONE;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.convexlang.internal.automata.LetterEdges;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.LetteredTransducer.Arc;

/**
 * The pair product for a channel, whose paths spell the pairs of different words x and y such that
 * a transducer can turn x into y. A vertex is a state of the transducer, a state for y, a state for
 * x, and the {@linkplain Delays delay} between the two words.
 *
 * <p>Delays are unbounded, but a given way on from three states makes the words equal for at most
 * one of them. So of any two, one does as well as all the others, and only the first two that are
 * expanded get edges. Vertices must be expanded nearest first, as Dijkstra's search does, for the
 * least lengths to be kept. That leaves O(arcs × edges of y × edges of x) edges.
 *
 * <p>This is the test of whether a transducer is the identity, on which the known tests of whether
 * it is a function rest: see Allauzen and Mohri, "Efficient algorithms for testing the twins
 * property". Konstantinidis, Meijer, Moreira and Reis ask error detection of a transducer in FAdo:
 * see "Symbolic manipulation of code properties".
 *
 * <p>A product that is not thin keeps no delays, and so also spells the pairs of equal words.
 */
final class ChannelProduct extends PairProduct {
  private static final int DELAYS_THAT_MATTER = 2;

  private final LetteredTransducer channel;
  private final Delays delays;

  /** Numbers the triples of states, for {@link #expansions}. */
  private final TupleIndex triples = new TupleIndex();

  private final IntList expansions = new IntList();

  ChannelProduct(
      PairModes modes,
      Nfa ys,
      EntryUnion xs,
      IntPredicate isWanted,
      boolean isThin,
      Budget budget) {
    super(modes, ys, xs, isWanted, isThin, budget);
    channel = modes.letteredChannel();
    delays = new Delays(budget);
  }

  @Override
  public int start(int part) {
    return part == 3 && !isThin ? Delays.APART : 0;
  }

  @Override
  public boolean isAccepting(int state, int y, int x, int delay) {
    return delay != Delays.LEVEL && super.isAccepting(state, y, x, delay);
  }

  @Override
  public void moves(int state, int y, int x, int delay, Moves out) {
    if (!takesTurn(state, y, x)) {
      return;
    }
    long edgesOfY = 1L + ofY.endEdge(y) - ofY.firstEdge(y);
    for (Arc arc : channel.arcsFrom(state)) {
      budget.spend(edgesOfY * (1L + ofX.endEdge(x) - ofX.firstEdge(x)));
      switch (arc.kind()) {
        case DROP -> writeAlone(arc, y, x, delay, out);
        case INSERT -> readAlone(arc, y, x, delay, out);
        default -> readAndWrite(arc, y, x, delay, out);
      }
    }
  }

  private boolean takesTurn(int state, int y, int x) {
    int triple = triples.add(state, y, x, 0);
    if (triple == expansions.size()) {
      expansions.add(0);
    }
    expansions.set(triple, expansions.get(triple) + 1);
    return expansions.get(triple) <= DELAYS_THAT_MATTER;
  }

  /**
   * Returns how many of a move's least letters are worth trying. The least is the best unless it
   * makes the words equal, and then the next does not.
   */
  private static int choices(boolean mayDecideEquality) {
    return mayDecideEquality ? 2 : 1;
  }

  private int choicesOfY(boolean mayDecideEquality) {
    return isThin ? choices(mayDecideEquality) : Integer.MAX_VALUE;
  }

  private void writeAlone(Arc arc, int y, int x, int delay, Moves out) {
    for (int edge = ofY.firstEdge(y); edge < ofY.endEdge(y); edge++) {
      int letter = next(arc.ofY(), ofY, edge, 0);
      for (int left = choicesOfY(delay != Delays.APART); letter != NONE && left > 0; left--) {
        int after = delays.after(delay, EPSILON, letter);
        out.add(letter << 2 | DROP, arc.target(), ofY.target(edge), x, after);
        letter = next(arc.ofY(), ofY, edge, letter + 1);
      }
    }
  }

  private void readAlone(Arc arc, int y, int x, int delay, Moves out) {
    for (int edge = ofX.firstEdge(x); edge < ofX.endEdge(x); edge++) {
      int letter = mayBeWanted(ofX.target(edge)) ? next(arc.ofX(), ofX, edge, 0) : NONE;
      for (int left = choices(delay != Delays.APART); letter != NONE && left > 0; left--) {
        int after = delays.after(delay, letter, EPSILON);
        out.add(letter << 2 | INSERT, arc.target(), y, ofX.target(edge), after);
        letter = next(arc.ofX(), ofX, edge, letter + 1);
      }
    }
  }

  private void readAndWrite(Arc arc, int y, int x, int delay, Moves out) {
    for (int other = ofX.firstEdge(x); other < ofX.endEdge(x); other++) {
      if (!mayBeWanted(ofX.target(other))) {
        continue;
      }
      for (int edge = ofY.firstEdge(y); edge < ofY.endEdge(y); edge++) {
        if (arc.kind() == KEEP) {
          keep(arc, edge, other, delay, out);
        } else {
          change(arc, edge, other, delay, out);
        }
      }
    }
  }

  /** Where neither word is ahead, the delay after both have read does not depend on the letters. */
  private static boolean isOneAhead(int delay) {
    return delay != Delays.LEVEL && delay != Delays.APART;
  }

  private void keep(Arc arc, int edge, int other, int delay, Moves out) {
    int left = choicesOfY(isOneAhead(delay));
    for (int letter = ofY.nextShared(edge, ofX, other, 0, NONE);
        letter != NONE && left > 0;
        letter = ofY.nextShared(edge, ofX, other, letter + 1, NONE)) {
      if (arc.ofY().get(letter)) {
        int after = delays.after(delay, letter, letter);
        out.add(letter << 2 | KEEP, arc.target(), ofY.target(edge), ofX.target(other), after);
        left--;
      }
    }
  }

  /** A letter of y counts as a choice only if x has another letter to go with it. */
  private void change(Arc arc, int edge, int other, int delay, Moves out) {
    int least = next(arc.ofX(), ofX, other, 0);
    int leftOfY = least == NONE ? 0 : choicesOfY(isOneAhead(delay));
    for (int letter = next(arc.ofY(), ofY, edge, 0);
        letter != NONE && leftOfY > 0;
        letter = next(arc.ofY(), ofY, edge, letter + 1)) {
      int choices = choices(isOneAhead(delay));
      int left = choices;
      for (int read = least;
          read != NONE && left > 0;
          read = next(arc.ofX(), ofX, other, read + 1)) {
        if (read != letter) {
          int label = changes.add(letter, read, 0, 0) << 2 | CHANGE;
          int after = delays.after(delay, read, letter);
          out.add(label, arc.target(), ofY.target(edge), ofX.target(other), after);
          left--;
        }
      }
      leftOfY -= left < choices ? 1 : 0;
    }
  }

  /** Returns the least letter from some letter on that a set and an edge share, or NONE. */
  private static int next(BitSet letters, LetterEdges edges, int edge, int from) {
    int letter = edges.nextLetter(edge, from, NONE);
    while (letter != NONE && !letters.get(letter)) {
      int skipTo = letters.nextSetBit(letter);
      letter = skipTo < 0 ? NONE : edges.nextLetter(edge, skipTo, NONE);
    }
    return letter;
  }

  @Override
  public long bytes() {
    return super.bytes() + delays.bytes() + triples.bytes() + expansions.bytes();
  }
}
