package org.convexlang.cli;

/** The exit statuses, in the order in which a later one overrides an earlier one. */
enum Status {
  DONE(0),
  UNKNOWN(3),
  FAILS(1),
  BAD_INPUT(2),
  INTERRUPTED(130);

  private final int code;

  Status(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }

  Status and(Status other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
