package org.convexlang.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.convexlang.Language;
import org.convexlang.Witness;
import org.convexlang.Word;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.Document;
import org.convexlang.io.Format;
import org.jspecify.annotations.Nullable;

/**
 * An input that has been read.
 *
 * @param document null for a pattern on the command line
 */
record Loaded(Input input, Language language, @Nullable Document document) {
  Format format() {
    return document == null ? Format.REGEX : document.format();
  }

  List<Diagnostic> warnings() {
    return document == null ? List.of() : document.warnings();
  }

  /** Returns the words of a word list, in its order. */
  Optional<List<Word>> words() {
    return document == null ? Optional.empty() : document.words();
  }

  /** Returns the lines that the witness's words come from, shortest word first. */
  List<Origin> origins(Witness witness) {
    List<Origin> origins = new ArrayList<>();
    if (document != null && (format() == Format.WORDS || format() == Format.REGEX)) {
      if (witness.u().isPresent()) {
        origins.add(Origin.of("u", witness.u().get(), document));
      }
      origins.add(Origin.of("v", witness.v(), document));
      origins.add(Origin.of("w", witness.w(), document));
    }
    List<Origin> found = new ArrayList<>();
    for (Origin origin : origins) {
      if (!origin.lines().isEmpty()) {
        found.add(origin);
      }
    }
    return found;
  }
}
