package org.convexlang.cli;

import java.util.List;
import org.convexlang.SymbolSet;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.Format;
import org.jspecify.annotations.Nullable;

/**
 * All that there is to say about one input. It does not hold the language, so waiting for its turn
 * to be printed takes little memory.
 *
 * @param reading null if the input was not read to its end
 * @param error why there are no answers, or null if there is one for each property
 */
record Outcome(
    Input input, @Nullable Reading reading, List<Answer> answers, @Nullable String error) {

  /** How an input was understood. */
  record Reading(Format format, SymbolSet alphabet, List<Diagnostic> warnings) {}
}
