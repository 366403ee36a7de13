package org.convexlang.io.internal.formats;

import org.convexlang.Channel;
import org.convexlang.SymbolSet;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Text;

/** A channel while it is read. It turns the two labels of an arc into moves. */
public final class ChannelDraft {
  /** The advice for a transducer that was given where a language belongs. */
  public static final String HINT = "convex clashes takes a transducer with --by channel:FILE";

  private final Channel.Builder builder = Channel.builder();
  private boolean hasAccepting;
  private boolean changesText;

  public void initial(int state) {
    builder.initial(state);
  }

  public void accepting(int state) {
    hasAccepting = true;
    builder.accepting(state);
  }

  /** Adds an arc with one label on both sides, which is the empty set for ε. */
  private void copy(int source, SymbolSet symbols, int target) {
    if (symbols.isEmpty()) {
      builder.epsilon(source, target);
    } else {
      builder.keep(source, symbols, target);
    }
  }

  /** Adds an arc that reads any symbol of one label and writes any of another. */
  public void arc(int source, SymbolSet read, SymbolSet written, int target) {
    if (read.equals(written)) {
      copy(source, read, target);
      return;
    }
    changesText = true;
    if (read.isEmpty()) {
      builder.insert(source, written, target);
    } else if (written.isEmpty()) {
      builder.delete(source, read, target);
    } else {
      builder.change(source, read, written, target);
      builder.keep(source, read.intersection(written), target);
    }
  }

  /** Adds an arc that reads a symbol that no arc names, and writes another such symbol. */
  public void changeOthers(int source, int target) {
    changesText = true;
    builder.change(source, Channel.OTHERS, Channel.OTHERS, target);
  }

  /** Keeps symbols out of {@link Channel#OTHERS}, by a move of a state that no file has. */
  public void name(SymbolSet symbols) {
    builder.insert(-1, symbols, -1);
  }

  /** Returns the channel, which must have been given an initial state. */
  public Channel finish(Text text, int line) throws InputException {
    text.refuseIf(!hasAccepting, line, "no final state, so the transducer writes no text");
    if (!changesText) {
      text.warn("every arc writes what it reads, so this channel makes no error");
    }
    return builder.build();
  }
}
