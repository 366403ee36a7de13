package org.convexlang.io.internal.formats.lists;

import org.convexlang.io.internal.formats.Entry;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Notices a quoted cell that ends in a blank, which a spreadsheet does not show. A blank at the
 * start is left alone, since the tokens of a vocabulary often have one.
 */
final class TrailingBlankCheck implements WordCheck {
  /** The topic of this warning, which {@link BarcodeCheck} may have given already. */
  static final String TOPIC = "blank";

  private @Nullable Entry first;

  @Override
  public void look(Entry entry, String key, int traits) {
    if (first == null && key.endsWith(" ") && !key.isBlank()) {
      first = entry;
    }
  }

  @Override
  public void report(Text text) {
    if (first != null) {
      text.warnOnce(
          TOPIC,
          first.line(),
          Text.quote(first.text()) + " ends in a blank, so it differs from the word without one",
          "delete it, unless it is meant");
    }
  }
}
