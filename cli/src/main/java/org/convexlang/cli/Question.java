package org.convexlang.cli;

import org.convexlang.Property;
import org.convexlang.Relation;

/** One thing that {@code convex check} is asked. */
sealed interface Question {
  /** Whether the language has a property. */
  record Has(Property property) implements Question {
    @Override
    public String name() {
      return property.name();
    }
  }

  /** Whether it is free, and could take no more words. */
  record IsMaximal(Relation relation) implements Question {
    @Override
    public String name() {
      return "maximal-" + Property.free(relation);
    }
  }

  /** Whether it is a uniquely decodable code. */
  record IsDecodable() implements Question {
    static final String NAME = "uniquely-decodable";

    @Override
    public String name() {
      return NAME;
    }
  }

  /** Returns the name, which tells it from every other question of the command. */
  String name();
}
