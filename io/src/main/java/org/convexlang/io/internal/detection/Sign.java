package org.convexlang.io.internal.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.convexlang.io.internal.formats.Sample;
import org.jspecify.annotations.Nullable;

/**
 * A regex that is compiled only once a text has one of the characters that a match needs. An
 * ordinary list of words has none of them, so the tables of signs add nothing to a short run.
 */
final class Sign {
  private final String cues;
  private final String regex;

  /** Threads that meet here compile the same pattern, so it does not matter which is kept. */
  private volatile @Nullable Pattern pattern;

  /** Takes characters of which every match has at least one, and the regex. */
  Sign(String cues, String regex) {
    this.cues = cues;
    this.regex = regex;
  }

  boolean isIn(String text) {
    return hasCue(text) && pattern().matcher(text).find();
  }

  boolean opens(String text) {
    return hasCue(text) && pattern().matcher(text).lookingAt();
  }

  /** Returns the numbers of the lines that have this sign. */
  List<Integer> linesOf(Sample sample) {
    List<Integer> found = new ArrayList<>();
    for (Sample.Line line : sample.lines) {
      if (isIn(line.text())) {
        found.add(line.number());
      }
    }
    return found;
  }

  private boolean hasCue(String text) {
    for (int i = 0; i < cues.length(); i++) {
      if (text.indexOf(cues.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private Pattern pattern() {
    Pattern compiled = pattern;
    if (compiled == null) {
      compiled = Pattern.compile(regex);
      pattern = compiled;
    }
    return compiled;
  }
}
