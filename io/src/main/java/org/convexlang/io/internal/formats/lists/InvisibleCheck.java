package org.convexlang.io.internal.formats.lists;

import org.convexlang.io.internal.formats.Entry;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Notices a word that differs from its look by an {@linkplain Invisibles invisible character}. */
final class InvisibleCheck implements WordCheck {
  private final boolean isExact;
  private @Nullable Entry first;
  private int found;

  InvisibleCheck(boolean isExact) {
    this.isExact = isExact;
  }

  @Override
  public void look(Entry entry, String key, int traits) {
    // In JSON a control character is a visible escape, and a string of one character is no slip.
    if (first == null && Traits.hasAny(traits, Traits.UNUSUAL) && !(isExact && key.length() == 1)) {
      found = Invisibles.firstIn(key, !isExact);
      first = found < 0 ? null : entry;
    }
  }

  @Override
  public void report(Text text) {
    if (first != null) {
      text.warn(
          first.line(),
          Text.quote(first.text())
              + " has "
              + Invisibles.describe(found)
              + ", so it differs from a word that looks the same",
          Character.getType(found) == Character.SPACE_SEPARATOR
              ? "write a plain space, or say {Normalization NFKC}"
              : "delete it, unless it is meant");
    }
  }
}
