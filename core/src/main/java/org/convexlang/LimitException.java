package org.convexlang;

/**
 * A limit was reached while something was being built, such as a {@link Product}. Deciding a
 * property never throws this: its {@link Decision} names the limit.
 */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The limit that was reached. */
  private final Limit limit;

  /** Reports that the limit was reached. */
  public LimitException(Limit limit) {
    super(
        switch (limit) {
          case TIME -> "the time limit was reached";
          case STATES -> "the state limit was reached";
          case MEMORY -> "the memory limit was reached";
          case LENGTH -> "the length limit was reached";
          case INTERRUPTED -> "the work was interrupted";
        });
    this.limit = limit;
  }

  /** Returns the limit that was reached. */
  public Limit limit() {
    return limit;
  }
}
