package org.convexlang.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values that one command's options were given, as text. */
final class Flags {
  /** The name under which an argument that belongs to no option is kept. */
  static final String FILE = "FILE";

  private final String command;
  private final List<Given> given;

  /** One use of an option, by its long name. A switch has the empty value. */
  record Given(String name, String value) {}

  Flags(String command, List<Given> given) {
    this.command = command;
    this.given = given;
  }

  String command() {
    return command;
  }

  /** Returns every value. Files and the values of {@link Flag.Use#INPUT} are in the order given. */
  List<Given> all() {
    return given;
  }

  boolean has(String name) {
    return !values(name).isEmpty();
  }

  List<String> values(String name) {
    List<String> values = new ArrayList<>();
    for (Given one : given) {
      if (one.name().equals(name)) {
        requireDecoded(name, one.value());
        values.add(one.value());
      }
    }
    return values;
  }

  @Nullable String value(String name) {
    List<String> values = values(name);
    return values.isEmpty() ? null : values.get(0);
  }

  /** Returns the constant that the option names, in either case. */
  <E extends Enum<E>> E choice(String name, E[] constants, E otherwise) {
    String value = value(name);
    if (value == null) {
      return otherwise;
    }
    StringBuilder names = new StringBuilder();
    for (int i = 0; i < constants.length; i++) {
      if (constants[i].name().equalsIgnoreCase(value)) {
        return constants[i];
      }
      names.append(i == 0 ? "" : i + 1 < constants.length ? ", " : " or ");
      names.append(constants[i].name().toLowerCase(Locale.ROOT));
    }
    throw misuse(name + ": expected " + names + ", found '" + value + "'");
  }

  /** Returns the option's value as a positive whole number. */
  long count(String name, long otherwise) {
    String value = value(name);
    if (value == null) {
      return otherwise;
    }
    if (!value.matches("0*[1-9]\\d*")) {
      throw misuse(name + ": expected a positive whole number, found '" + value + "'");
    }
    return new BigInteger(value).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }

  /** Java puts U+FFFD for bytes that the locale cannot decode, which would change the language. */
  void requireDecoded(String name, String value) {
    if (value.indexOf('\uFFFD') >= 0) {
      throw misuse(name + ": the value is not text in this locale; use UTF-8, with LC_ALL=C.UTF-8");
    }
  }

  UsageException misuse(String message) {
    return new UsageException("convex " + command, message, null);
  }
}
