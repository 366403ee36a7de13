package org.convexlang.io.internal.formats;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.List;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, or a key of JSON objects.
 *
 * @param number counted from 1, or 0 if the column has a heading
 */
public record Column(int number, @Nullable String heading) {
  /**
   * Returns the column's first place from 0, or -1 if its heading is not among these. A heading
   * that is spelled exactly comes before one that only {@linkplain #answersTo answers to} the name.
   */
  public int indexIn(List<String> headings) {
    if (heading == null) {
      return number - 1;
    }
    int index = headings.indexOf(heading);
    for (int i = 0; index < 0 && i < headings.size(); i++) {
      index = answersTo(headings.get(i)) ? i : -1;
    }
    return index;
  }

  /** Like {@link #indexIn}, for the last of the places that fit equally well. */
  public int lastIndexIn(List<String> headings) {
    if (heading == null) {
      return number - 1;
    }
    int index = headings.lastIndexOf(heading);
    for (int i = headings.size() - 1; index < 0 && i >= 0; i--) {
      index = answersTo(headings.get(i)) ? i : -1;
    }
    return index;
  }

  /**
   * Returns whether this is the heading, but for case, blanks around it and how accents are stored.
   */
  public boolean answersTo(String written) {
    if (heading == null) {
      return false;
    }
    String trimmed = Lines.trim(written);
    return trimmed.equalsIgnoreCase(Lines.trim(heading))
        || (!CharMatcher.ascii().matchesAllOf(heading)
            && composed(trimmed).equalsIgnoreCase(composed(heading)));
  }

  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  @Override
  public String toString() {
    return heading == null ? Integer.toString(number) : Text.quote(heading);
  }
}
