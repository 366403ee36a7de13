package org.convexlang.io;

import java.io.IOException;

/** A language that a format cannot hold, such as an infinite one as a word list. */
public final class OutputException extends IOException {
  private static final long serialVersionUID = 1;

  /** Reports why the language cannot be written. */
  public OutputException(String cause) {
    super(cause);
  }
}
