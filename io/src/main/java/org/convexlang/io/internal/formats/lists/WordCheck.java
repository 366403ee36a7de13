package org.convexlang.io.internal.formats.lists;

import org.convexlang.io.internal.formats.Entry;
import org.convexlang.io.internal.text.Text;

/**
 * Looks for one reason why the words of a list may not be compared as their author expects. It sees
 * every word, so it must pass over an ordinary one quickly.
 */
interface WordCheck {
  /**
   * Looks at the next entry, whose word has this {@linkplain WordKeys key} and these {@link
   * Traits}.
   */
  void look(Entry entry, String key, int traits);

  /** Gives at most one warning, with a line and a remedy, once all entries have been seen. */
  void report(Text text);
}
