package org.convexlang;

/** Whether a language has a property. */
public enum Verdict {
  /** It is proved that there is no witness. */
  HOLDS,
  /** There is a witness. */
  FAILS,
  /** Neither was shown. */
  UNKNOWN
}
