package org.convexlang.io.internal.formats.lists;

import org.jspecify.annotations.Nullable;

/** Notices a Java pattern that is well formed, but was probably written in another syntax. */
public final class PatternHints {
  private PatternHints() {}

  /**
   * Returns a warning, or null. The plain tests come first, since a short run compiles no regex.
   */
  public static @Nullable String of(String pattern) {
    if (pattern.startsWith("/") && pattern.matches("/.+/[gimsxu]*")) {
      return "the slashes are read as letters; see --syntax slashed";
    }
    if (pattern.contains("[:") && pattern.matches(".*\\[:[a-z]+:].*")) {
      return "Java reads [:name:] as a set of letters; write \\p{Name} for the POSIX class";
    }
    if (pattern.contains(" + ")
        || (pattern.contains("+") && pattern.contains("ε"))
        || pattern.contains("∅")) {
      return "this is read as a Java pattern, in which + repeats; if it is union, see --syntax textbook";
    }
    return pattern.startsWith("# ") ? "this looks like a comment, but is read as a pattern" : null;
  }
}
