package org.convexlang.internal.clash;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.convexlang.SymbolSet;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.product.Transducer;

/**
 * Compares the symbols of the entries with those of some channels. A channel for other symbols
 * finds no clash, and that would pass for a code that detects its errors.
 */
public final class ChannelFit {
  private final List<Transducer> channels;
  private final List<Integer> unread = new ArrayList<>();

  // What the entries have. Plain words are many, so their code points are looked up only once.
  private final Set<SymbolSet> labels = new HashSet<>();
  private final BitSet seen = new BitSet();
  private final BitSet unreadable = new BitSet();

  public ChannelFit(List<Transducer> channels, List<ClashEntry> entries) {
    this.channels = channels;
    for (int index = 0; !channels.isEmpty() && index < entries.size(); index++) {
      if (!isRead(entries.get(index))) {
        unread.add(index);
      }
    }
  }

  /** Returns the entries with a symbol that some channel cannot read. */
  public List<Integer> unread() {
    return unread;
  }

  /**
   * Returns whether some channel names symbols of which the entries have none, or names tokens
   * where the entries have only characters.
   */
  public boolean hasForeignChannel() {
    SymbolSet used = SymbolSet.union(labels);
    return !used.isEmpty()
        && channels.stream()
            .map(Transducer::named)
            .anyMatch(
                named ->
                    (!named.isEmpty() && named.intersection(used).isEmpty())
                        || (!named.tokens().isEmpty() && used.tokens().isEmpty()));
  }

  private boolean isRead(ClashEntry entry) {
    if (entry instanceof ClashEntry.Text plain) {
      return isRead(plain.text());
    }
    List<ClashEntry> pieces =
        entry instanceof PartedEntry parted
            ? parted.parts()
            : entry.isWord() ? List.of() : entry.fewWords();
    if (pieces.isEmpty()) {
      SourceNfa nfa = entry.asAutomaton();
      return isRead(
          SymbolSet.union(
              IntStream.range(0, nfa.arcCount()).mapToObj(nfa::symbols).distinct().toList()));
    }
    boolean isRead = true;
    for (ClashEntry piece : pieces) {
      isRead &= isRead(piece);
    }
    return isRead;
  }

  private boolean isRead(String text) {
    boolean isRead = true;
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      at += Character.charCount(codePoint);
      if (!seen.get(codePoint)) {
        seen.set(codePoint);
        unreadable.set(codePoint, !isRead(SymbolSet.range(codePoint, codePoint)));
      }
      isRead &= !unreadable.get(codePoint);
    }
    return isRead;
  }

  private boolean isRead(SymbolSet symbols) {
    labels.add(symbols);
    return channels.stream().allMatch(channel -> channel.readsAll(symbols));
  }
}
