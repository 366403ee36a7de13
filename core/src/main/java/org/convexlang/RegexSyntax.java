package org.convexlang;

/** A way to write a regular expression. Later releases may add more. */
public enum RegexSyntax {
  /** The syntax of {@code java.util.regex}. */
  JAVA,
  /** A {@link #JAVA} pattern between slashes, with flags after it: {@code /ab+/i}. */
  SLASHED,
  /** The syntax of textbooks and JFLAP, in which {@code +} is union: {@code (a+b)*a + ε}. */
  TEXTBOOK
}
