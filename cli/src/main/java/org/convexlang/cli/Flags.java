package org.convexlang.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The values that one command's options were given, as text. */
final class Flags {
  private final ParseResult parsed;

  Flags(ParseResult parsed) {
    this.parsed = parsed;
  }

  /** Starts to declare an option that takes a value once. */
  static OptionSpec.Builder single(String label, String... names) {
    return OptionSpec.builder(names).paramLabel(label).type(String.class);
  }

  /** Starts to declare an option that may be repeated, with one value each time. */
  static OptionSpec.Builder repeated(String label, String... names) {
    return OptionSpec.builder(names).paramLabel(label).type(String[].class).arity("1");
  }

  boolean has(String name) {
    return parsed.hasMatchedOption(name);
  }

  List<String> values(String name) {
    List<String> values = has(name) ? parsed.matchedOption(name).stringValues() : List.of();
    for (String value : values) {
      requireDecoded(name, value);
    }
    return values;
  }

  @Nullable String value(String name) {
    List<String> values = values(name);
    return values.isEmpty() ? null : values.get(0);
  }

  /** Java puts U+FFFD for bytes that the locale cannot decode, which would change the language. */
  void requireDecoded(String name, String value) {
    if (value.indexOf('\uFFFD') >= 0) {
      throw misuse(name + ": the value is not text in this locale; use UTF-8, with LC_ALL=C.UTF-8");
    }
  }

  ParameterException misuse(String message) {
    return new ParameterException(parsed.commandSpec().commandLine(), message);
  }
}
