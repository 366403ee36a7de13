package org.convexlang.internal.clash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.collect.PagedInts;
import org.convexlang.internal.limit.Budget;

/**
 * The trie of some words, built breadth first by sorting on a few letters at a time. A node's
 * children have consecutive numbers, in the order of their letters. O(total length × log words) at
 * worst.
 */
final class WordTrie {
  static final int ROOT = 0;

  /** The letter between the parts of a word. It is the least, so its child is a node's first. */
  static final int SEPARATOR = 1;

  /** The words' numbers in sorted order, so that those below a node are consecutive. */
  private final int[] sorted;

  // For each node: its letter, its first child, and where its words begin, stop ending there, and
  // end.
  private final PagedInts letters = new PagedInts();
  private final PagedInts firstChildren = new PagedInts();
  private final PagedInts starts = new PagedInts();
  private final PagedInts endsHere = new PagedInts();
  private final PagedInts ends = new PagedInts();

  /**
   * For each node, a bit for each letter below 32 on which it has a child, and bit 0 if a word ends
   * there. Most looks for a child find none, and this tells so without visiting the children.
   */
  private final IntList nextLetters = new IntList();

  /** Word n is in [offsets[n], offsets[n + 1]) of one list of letters. */
  private final int[] offsets;

  private final PagedInts text = new PagedInts();
  private final Map<String, Integer> numberOfSymbol = new HashMap<>();
  private final int[] numberOfLatin1 = new int[256];

  WordTrie(List<ClashEntry> words, Budget budget) {
    number(PartedEntry.SEPARATOR);
    sorted = new int[words.size()];
    offsets = new int[sorted.length + 1];
    for (int word = 0; word < sorted.length; word++) {
      append(words.get(word));
      sorted[word] = word;
      offsets[word + 1] = text.size();
      budget.spend(offsets[word + 1] - offsets[word]);
    }
    addNode(0, 0, sorted.length);
    long[] keyed = new long[sorted.length];
    for (int node = ROOT, depth = 0, levelEnd = 1; node < letters.size(); node++) {
      if (node == levelEnd) {
        depth++;
        levelEnd = letters.size();
      }
      split(node, depth, keyed);
      budget.spend(ends.get(node) - starts.get(node));
      if (node % 4096 == 0) {
        budget.checkMemory(
            text.bytes() + 5 * letters.bytes() + nextLetters.bytes() + 16L * sorted.length);
      }
    }
    firstChildren.add(letters.size());
  }

  /** Letters are numbered from 1 as they are met, which leaves 0 for the end of a word. */
  private void append(ClashEntry entry) {
    if (entry instanceof ClashEntry.Text plain) {
      append(plain.text());
    } else if (entry instanceof PartedEntry parted) {
      for (int part = 0; part < parted.partCount(); part++) {
        if (part > 0) {
          text.add(SEPARATOR);
        }
        append(parted.parts().get(part));
      }
    } else {
      entry.word().symbols().forEach(symbol -> text.add(number(symbol)));
    }
  }

  private void append(String plain) {
    for (int at = 0; at < plain.length(); ) {
      int codePoint = plain.codePointAt(at);
      at += Character.charCount(codePoint);
      if (codePoint < numberOfLatin1.length && numberOfLatin1[codePoint] == 0) {
        numberOfLatin1[codePoint] = number(Character.toString(codePoint));
      }
      text.add(
          codePoint < numberOfLatin1.length
              ? numberOfLatin1[codePoint]
              : number(Character.toString(codePoint)));
    }
  }

  private int number(String symbol) {
    Integer known = numberOfSymbol.putIfAbsent(symbol, numberOfSymbol.size() + 1);
    return known != null ? known : numberOfSymbol.size();
  }

  /**
   * Gives a node its children. A word's key holds its next few letters above its number, so the
   * text is visited, and a range sorted, only once for all of those letters.
   */
  private void split(int node, int depth, long[] keyed) {
    int start = starts.get(node);
    int end = ends.get(node);
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, numberOfSymbol.size()));
    int perKey = (Integer.SIZE - 1) / bits;
    if (depth % perKey == 0) {
      for (int at = start; at < end; at++) {
        long key = 0;
        for (int place = offsets[sorted[at]] + depth, left = perKey; left > 0; place++, left--) {
          key = key << bits | (place < offsets[sorted[at] + 1] ? text.get(place) : 0);
        }
        keyed[at] = key << 32 | sorted[at];
      }
      Arrays.sort(keyed, start, end);
      for (int at = start; at < end; at++) {
        sorted[at] = (int) keyed[at];
      }
    }
    int shift = 32 + bits * (perKey - 1 - depth % perKey);
    int mask = (1 << bits) - 1;
    firstChildren.add(letters.size());
    int at = start;
    while (at < end && (keyed[at] >> shift & mask) == 0) {
      at++;
    }
    endsHere.add(at);
    int next = at > start ? 1 : 0;
    for (int from = at; from < end; from = at) {
      while (at < end && keyed[at] >> shift == keyed[from] >> shift) {
        at++;
      }
      int letter = (int) (keyed[from] >> shift) & mask;
      next |= letter < Integer.SIZE ? 1 << letter : 0;
      addNode(letter, from, at);
    }
    nextLetters.add(next);
  }

  private void addNode(int letter, int start, int end) {
    letters.add(letter);
    starts.add(start);
    ends.add(end);
  }

  /** Returns the symbol of each letter. No word has letter 0, which gets the empty string. */
  List<String> symbols() {
    String[] symbols = new String[numberOfSymbol.size() + 1];
    symbols[0] = "";
    numberOfSymbol.forEach((symbol, letter) -> symbols[letter] = symbol);
    return List.of(symbols);
  }

  int letter(int node) {
    return letters.get(node);
  }

  int firstChild(int node) {
    return firstChildren.get(node);
  }

  /** Returns the number after the node's last child. */
  int endChild(int node) {
    return firstChildren.get(node + 1);
  }

  /** Returns the child on a letter, or -1. */
  int child(int node, int letter) {
    if (letter < Integer.SIZE) {
      int next = nextLetters.get(node);
      return (next & 1 << letter) == 0
          ? -1
          : firstChild(node) + Integer.bitCount(next & ((1 << letter) - 2));
    }
    int low = firstChild(node);
    int high = endChild(node);
    while (low < high) {
      int middle = (low + high) >>> 1;
      int found = letter(middle);
      if (found == letter) {
        return middle;
      } else if (found < letter) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }

  /** Returns the place in sorted order of the first word that ends at the node or below it. */
  int start(int node) {
    return starts.get(node);
  }

  /** Returns the place after the last word that ends at the node itself. */
  int endOfOwn(int node) {
    return endsHere.get(node);
  }

  boolean isWord(int node) {
    return (nextLetters.get(node) & 1) != 0;
  }

  /** Returns whether a word ends at the node, or a part of one. */
  boolean endsPart(int node) {
    return (nextLetters.get(node) & (1 | 1 << SEPARATOR)) != 0;
  }

  /** Returns how many words end at the node or below it. */
  int wordsBelow(int node) {
    return ends.get(node) - start(node);
  }

  int wordCount() {
    return sorted.length;
  }

  /** Returns the mean length of the words, rounded down. */
  int meanLength() {
    return text.size() / sorted.length;
  }

  /** Returns the letters of each part of the word at a place in sorted order. */
  int[][] parts(int place) {
    List<int[]> parts = new ArrayList<>();
    int end = offsets[sorted[place] + 1];
    for (int from = offsets[sorted[place]], at = from; at <= end; at++) {
      if (at == end || text.get(at) == SEPARATOR) {
        parts.add(IntStream.range(from, at).map(text::get).toArray());
        from = at + 1;
      }
    }
    return parts.toArray(int[][]::new);
  }

  /** Returns the number of the word at a place in sorted order. */
  int word(int place) {
    return sorted[place];
  }
}
