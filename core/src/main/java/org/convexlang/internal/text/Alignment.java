package org.convexlang.internal.text;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.convexlang.Word;
import org.convexlang.internal.text.Outline.Piece;

/** Cuts a word into columns, so that the words inside it can stand under their letters. */
public final class Alignment {
  private Alignment() {}

  /**
   * Returns a row of cells for the word, and one for each set of positions. A cell may be empty.
   */
  public static List<List<String>> rows(Word word, List<BitSet> marks) {
    BitSet all = new BitSet();
    all.set(0, word.length());
    List<Piece> pieces = Outline.of(word.symbols(), marks);
    return Stream.concat(Stream.of(all), marks.stream())
        .map(kept -> pieces.stream().map(piece -> cell(word.symbols(), piece, kept)).toList())
        .toList();
  }

  private static String cell(List<String> symbols, Piece piece, BitSet kept) {
    BitSet here = kept.get(piece.start(), piece.end());
    if (piece.isGap() || here.isEmpty()) {
      return here.isEmpty() ? "" : "…";
    }
    return WordSpelling.of(
        Word.ofSymbols(here.stream().mapToObj(at -> symbols.get(piece.start() + at)).toList()));
  }
}
