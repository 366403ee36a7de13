package org.convexlang.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.convexlang.Property;

/** The arguments that name properties. */
final class PropertyOptions {
  private PropertyOptions() {}

  /** Returns the properties that an option names, each once, in the order given. */
  static List<Property> all(Flags flags, String option) {
    List<Property> properties = new ArrayList<>();
    for (String names : flags.values(option)) {
      for (String name : names.split(",", -1)) {
        try {
          Property property = Property.parse(name.strip());
          if (!properties.contains(property)) {
            properties.add(property);
          }
        } catch (IllegalArgumentException e) {
          throw flags.misuse(shown(option) + ": " + e.getMessage());
        }
      }
    }
    return properties;
  }

  /** Returns the property that an option names, if it is given. */
  static Optional<Property> one(Flags flags, String option) {
    List<Property> properties = all(flags, option);
    if (properties.size() > 1) {
      throw flags.misuse(shown(option) + ": " + flags.command() + " takes one property");
    }
    return properties.stream().findFirst();
  }

  /** Returns the property after {@code -p}, which must be given. */
  static Property required(Flags flags) {
    return one(flags, "--property")
        .orElseThrow(() -> flags.misuse("name a property, as in -p prefix-free"));
  }

  private static String shown(String option) {
    return option.equals("--property") ? "-p" : option;
  }
}
