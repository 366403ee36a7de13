package org.convexlang.internal.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.SymbolSet;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.collect.Partition;
import org.convexlang.internal.limit.Budget;

/**
 * Cuts overlapping labels into the fewest disjoint letters of which each label is a union. The
 * labels' bounds cut Unicode into pieces, each token is one more piece, and each label refines a
 * partition of the pieces. O(labels × pieces) at worst.
 */
final class Minterms {
  /** Piece i is the code points in [cuts[i], cuts[i + 1]); the tokens' pieces come after. */
  private final int[] cuts;

  private final List<String> tokens;
  private final List<Letter> letters = new ArrayList<>();
  private final int[][] lettersOfLabel;

  Minterms(List<SymbolSet> labels, Budget budget) {
    cuts = cuts(labels);
    tokens = SymbolSet.union(labels).tokens();
    Partition partition = new Partition(cuts.length + tokens.size());
    int[][] pieces = new int[labels.size()][];
    BitSet covered = new BitSet();
    long bytes = 0;
    for (int label = 0; label < pieces.length; label++) {
      pieces[label] = piecesOf(labels.get(label));
      for (int piece : pieces[label]) {
        partition.mark(piece);
        covered.set(piece);
      }
      partition.split();
      bytes += 8L * pieces[label].length;
      budget.spend(pieces[label].length);
      budget.checkMemory(bytes);
    }
    // A block that lies in no label is outside the alphabet, and gets no letter.
    Map<Integer, Letter> letterOfBlock = new HashMap<>();
    for (int piece = covered.nextSetBit(0); piece >= 0; piece = covered.nextSetBit(piece + 1)) {
      int block = partition.blockOf(piece);
      if (!letterOfBlock.containsKey(block)) {
        letterOfBlock.put(block, Letter.of(symbolsOf(partition, block)));
      }
    }
    letters.addAll(letterOfBlock.values());
    Collections.sort(letters);
    int[] numberOfBlock = new int[partition.blockCount()];
    for (Map.Entry<Integer, Letter> entry : letterOfBlock.entrySet()) {
      numberOfBlock[entry.getKey()] = Collections.binarySearch(letters, entry.getValue());
    }
    lettersOfLabel = new int[pieces.length][];
    for (int label = 0; label < pieces.length; label++) {
      IntList found = new IntList();
      for (int piece : pieces[label]) {
        int block = partition.blockOf(piece);
        if (partition.element(partition.first(block)) == piece) {
          found.add(numberOfBlock[block]);
        }
      }
      lettersOfLabel[label] = found.toArray();
      Arrays.sort(lettersOfLabel[label]);
      budget.pass(pieces[label].length);
    }
  }

  List<Letter> letters() {
    return letters;
  }

  /** Returns the letters whose union is the label. */
  int[] lettersOf(int label) {
    return lettersOfLabel[label];
  }

  private static int[] cuts(List<SymbolSet> labels) {
    IntList bounds = new IntList();
    for (SymbolSet label : labels) {
      for (SymbolSet.Range range : label.ranges()) {
        bounds.add(range.first());
        bounds.add(range.last() + 1);
      }
    }
    int[] sorted = bounds.toArray();
    Arrays.sort(sorted);
    bounds.clear();
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        bounds.add(sorted[i]);
      }
    }
    return bounds.toArray();
  }

  private int[] piecesOf(SymbolSet label) {
    IntList pieces = new IntList();
    for (SymbolSet.Range range : label.ranges()) {
      for (int i = Arrays.binarySearch(cuts, range.first()); cuts[i] <= range.last(); i++) {
        pieces.add(i);
      }
    }
    for (String token : label.tokens()) {
      pieces.add(cuts.length + Collections.binarySearch(tokens, token));
    }
    return pieces.toArray();
  }

  private SymbolSet symbolsOf(Partition partition, int block) {
    List<SymbolSet> parts = new ArrayList<>();
    for (int at = partition.first(block); at < partition.end(block); at++) {
      int piece = partition.element(at);
      parts.add(
          piece < cuts.length
              ? SymbolSet.range(cuts[piece], cuts[piece + 1] - 1)
              : SymbolSet.of(tokens.get(piece - cuts.length)));
    }
    return SymbolSet.union(parts);
  }
}
