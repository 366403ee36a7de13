package org.convexlang;

/** How many witnesses there are against a property. */
public enum Finiteness {
  /** None: the property holds. */
  NONE,
  /** At least one, and finitely many: the language is almost convex, closed or free. */
  FINITE,
  /** Infinitely many. */
  INFINITE,
  /** It was not found out. */
  UNKNOWN
}
