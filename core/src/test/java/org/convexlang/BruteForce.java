package org.convexlang;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the definitions literally: every short word, and every way to drop letters from it. */
final class BruteForce {
  private static final Map<String, BruteForce> CACHE = new ConcurrentHashMap<>();
  private static final int[] MAX_LENGTH_BY_LETTERS = {0, 12, 8, 6};

  /** All words up to the length, shortest first. */
  private final List<String> words = new ArrayList<>(List.of(""));

  /** For each word, the other words inside it, shortest first. */
  private final int[][] inside;

  private BruteForce(String relation, int letters) {
    int maxLength = MAX_LENGTH_BY_LETTERS[letters];
    for (int i = 0; words.get(i).length() < maxLength; i++) {
      for (char letter = 'a'; letter < 'a' + letters; letter++) {
        words.add(words.get(i) + letter);
      }
    }
    Map<String, Integer> index = new HashMap<>();
    words.forEach(word -> index.put(word, index.size()));
    Pattern pattern = Pattern.compile(relation);
    inside =
        words.stream()
            .map(word -> inside(word, pattern).mapToInt(index::get).sorted().toArray())
            .toArray(int[][]::new);
  }

  /** Returns the other words inside a word, each once. */
  static Stream<String> inside(String word, Pattern relation) {
    return IntStream.range(0, (1 << word.length()) - 1)
        .filter(kept -> relation.matcher(marks(word.length(), kept)).matches())
        .mapToObj(kept -> select(word, kept))
        .distinct();
  }

  /** Takes the relation as a regex over k for keep and d for drop. */
  static BruteForce of(String relation, int letters) {
    return CACHE.computeIfAbsent(relation + letters, key -> new BruteForce(relation, letters));
  }

  private static String marks(int length, int kept) {
    StringBuilder marks = new StringBuilder();
    IntStream.range(0, length).forEach(i -> marks.append((kept >> i & 1) == 1 ? 'k' : 'd'));
    return marks.toString();
  }

  private static String select(String word, int kept) {
    StringBuilder selected = new StringBuilder();
    IntStream.range(0, word.length())
        .filter(i -> (kept >> i & 1) == 1)
        .forEach(i -> selected.append(word.charAt(i)));
    return selected.toString();
  }

  List<String> words() {
    return words;
  }

  int maxLength() {
    return words.get(words.size() - 1).length();
  }

  boolean[] members(Predicate<String> language) {
    boolean[] members = new boolean[words.size()];
    IntStream.range(0, members.length).forEach(i -> members[i] = language.test(words.get(i)));
    return members;
  }

  /** Returns the least |w|, |v| and, for convexity, |u| of any witness within the length. */
  Optional<int[]> minimalLengths(boolean[] members, Kind kind) {
    int[] best = null;
    for (int w = 0; w < members.length && (best == null || length(w) == best[0]); w++) {
      best = leastWith(w, best, members, kind);
    }
    return Optional.ofNullable(best);
  }

  /** Returns the same for each offending word, shortest first. */
  Map<String, List<Integer>> leastByWord(boolean[] members, Kind kind) {
    Map<String, List<Integer>> found = new LinkedHashMap<>();
    for (int w = 0; w < members.length; w++) {
      int[] best = leastWith(w, null, members, kind);
      if (best != null) {
        found.put(words.get(w), IntStream.of(best).boxed().toList());
      }
    }
    return found;
  }

  private int[] leastWith(int w, int[] earlier, boolean[] members, Kind kind) {
    boolean wIn = kind != Kind.CONVERSE_CLOSED;
    boolean vIn = kind == Kind.FREE || kind == Kind.CONVERSE_CLOSED;
    int[] best = earlier;
    for (int v : members[w] == wIn ? inside[w] : new int[0]) {
      if (members[v] == vIn && kind != Kind.CONVEX) {
        best = least(best, length(w), length(v));
      } else if (members[v] == vIn) {
        for (int u : inside[v]) {
          best = members[u] ? least(best, length(w), length(v), length(u)) : best;
        }
      }
    }
    return best;
  }

  private int length(int word) {
    return words.get(word).length();
  }

  private static int[] least(int[] best, int... other) {
    return best == null || Arrays.compare(other, best) < 0 ? other : best;
  }
}
