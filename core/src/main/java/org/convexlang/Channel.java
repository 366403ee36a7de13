package org.convexlang;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.convexlang.internal.product.PairModes;
import org.convexlang.internal.product.Transducer;
import org.convexlang.internal.product.Transducer.Move;

/**
 * The errors that can befall a text, as a finite transducer. It can turn x into y if some run from
 * an initial state to an accepting one reads x and writes y. It may be nondeterministic, and may
 * turn a text into itself. Immutable, and equal only to itself.
 *
 * <pre>{@code
 * SymbolSet bits = SymbolSet.of("0", "1");
 * Channel losesABit =
 *     Channel.builder()
 *         .initial(0).keep(0, bits, 0).delete(0, bits, 1).keep(1, bits, 1).accepting(1)
 *         .build();
 * NamedLanguage code = NamedLanguage.of("doubled", Language.regex("(00|11)*"));
 * ClashSearch.by(ClashTest.channel("loss", losesABit)).withSelf().in(List.of(code)).verdict();
 * }</pre>
 */
public final class Channel {
  /**
   * On a move, this stands for every symbol that no move of the channel names, tokens included. It
   * is the {@code ?} of foma and HFST, and may be joined with other symbols.
   */
  public static final SymbolSet OTHERS = SymbolSet.of(Transducer.OTHERS);

  private final Transducer transducer;
  private final int stateCount;

  private Channel(Transducer transducer, int stateCount) {
    this.transducer = transducer;
    this.stateCount = stateCount;
  }

  /** Returns a builder with no states. */
  public static Builder builder() {
    return new Builder();
  }

  Transducer transducer() {
    return transducer;
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return "Channel with " + stateCount + (stateCount == 1 ? " state" : " states");
  }

  /**
   * Collects the moves of a channel. A state is any number, and is added when first used. A move
   * with an empty set of symbols can never be made.
   */
  public static final class Builder {
    private final Map<Integer, Integer> stateOfNumber = new HashMap<>();
    private final List<Move> moves = new ArrayList<>();
    private final BitSet accepting = new BitSet();
    private boolean hasInitial;

    private Builder() {}

    /** Makes the state initial. Several may be. */
    public Builder initial(int state) {
      hasInitial = true;
      moves.add(Move.silent(Transducer.START, state(state)));
      return this;
    }

    /** Makes the state accepting. */
    public Builder accepting(int state) {
      accepting.set(state(state));
      return this;
    }

    /** Adds a move that reads any one of the symbols, and writes the same one. */
    public Builder keep(int source, SymbolSet symbols, int target) {
      return add(source, PairModes.KEEP, symbols, symbols, target);
    }

    /** Adds a move that reads one symbol of a set, and writes a different one of another set. */
    public Builder change(int source, SymbolSet read, SymbolSet written, int target) {
      return add(source, PairModes.CHANGE, read, written, target);
    }

    /** Adds a move that reads any one of the symbols, and writes nothing. */
    public Builder delete(int source, SymbolSet symbols, int target) {
      // The moves of a pair are named for what turns y into x, which is the other way round.
      return add(source, PairModes.INSERT, symbols, SymbolSet.empty(), target);
    }

    /** Adds a move that reads nothing, and writes any one of the symbols. */
    public Builder insert(int source, SymbolSet symbols, int target) {
      return add(source, PairModes.DROP, SymbolSet.empty(), symbols, target);
    }

    /** Adds a move that neither reads nor writes. */
    public Builder epsilon(int source, int target) {
      moves.add(Move.silent(state(source), state(target)));
      return this;
    }

    private Builder add(int source, int kind, SymbolSet read, SymbolSet written, int target) {
      Objects.requireNonNull(read);
      Objects.requireNonNull(written);
      moves.add(new Move(state(source), kind, read, written, state(target)));
      return this;
    }

    private int state(int number) {
      return stateOfNumber.computeIfAbsent(number, key -> stateOfNumber.size() + 1);
    }

    /**
     * Returns the channel.
     *
     * @throws IllegalStateException if no state is initial or none is accepting, since every code
     *     would pass the test of such a channel
     */
    public Channel build() {
      checkState(hasInitial, "no state is initial; call initial on the builder");
      checkState(!accepting.isEmpty(), "no state is accepting; call accepting on the builder");
      int count = stateOfNumber.size();
      return new Channel(new Transducer(count + 1, moves, accepting), count);
    }

    /** Returns a line for people. Its form may change. */
    @Override
    public String toString() {
      return "Builder of a channel with " + stateOfNumber.size() + " states";
    }
  }
}
