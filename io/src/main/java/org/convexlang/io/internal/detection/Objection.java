package org.convexlang.io.internal.detection;

import org.jspecify.annotations.Nullable;

/**
 * A reason not to take each line of a text for a word.
 *
 * @param remedy the way forward, which names the setting for the format
 * @param refuses whether the evidence is strong enough to refuse the text, and not only to warn
 */
record Objection(int line, String cause, String remedy, boolean refuses) {
  static final String WHOLE_LINES = "take each whole line with {Format WORDS}";
  static final String CONFIRM = "if it is a list of words, say {Format WORDS}";

  static Objection refusal(int line, String cause, String remedy) {
    return new Objection(line, cause, remedy, true);
  }

  static Objection warning(int line, String cause, String remedy) {
    return new Objection(line, cause, remedy, false);
  }

  /** Returns a refusal rather than a warning, and otherwise the first that there is. */
  static @Nullable Objection graver(@Nullable Objection first, @Nullable Objection second) {
    return first == null || (!first.refuses && second != null && second.refuses) ? second : first;
  }
}
