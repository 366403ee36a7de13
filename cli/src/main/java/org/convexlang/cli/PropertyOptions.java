package org.convexlang.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.convexlang.Kind;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.convexlang.cli.Flag.Use;
import org.convexlang.internal.text.PropertySentence;

/** The arguments that name properties, and define relations for them. */
final class PropertyOptions {
  static final Flag RELATION =
      Flag.of(
          Use.REPEATED,
          "--relation NAME=PATTERN",
          "Define a relation by which letters are kept, as in 'cut=keep* drop keep*'. Then NAME-free and the like are properties.");

  private static final String MAXIMAL = "maximal-";

  private final Flags flags;
  private final List<Relation> relations = new ArrayList<>();

  PropertyOptions(Flags flags) {
    this.flags = flags;
    Set<String> names = new HashSet<>();
    for (String definition : flags.values("--relation")) {
      try {
        relations.add(relation(definition));
      } catch (IllegalArgumentException e) {
        throw flags.misuse("--relation: " + e.getMessage());
      }
      if (!names.add(relations.get(relations.size() - 1).name())) {
        throw flags.misuse("--relation: give each relation a name of its own, as in NAME=PATTERN");
      }
    }
  }

  private static Relation relation(String definition) {
    int equals = definition.indexOf('=');
    if (definition.matches("(pre|suf|out|bi)fix|factor|subword")) {
      return Property.parse(definition + "-free").relation();
    }
    return Relation.of(
        equals < 0 ? "custom" : definition.substring(0, equals).strip(),
        definition.substring(equals + 1));
  }

  /** Returns the four kinds of each relation that was defined, or else the sixteen properties. */
  List<Property> byDefault() {
    List<Property> properties = new ArrayList<>();
    for (Relation relation : relations) {
      for (Kind kind : Kind.values()) {
        properties.add(Property.of(relation, kind));
      }
    }
    return properties.isEmpty() ? Property.all() : properties;
  }

  /** Returns the questions that an option names, each once, in the order given. */
  List<Question> questions(String option) {
    Map<String, Question> questions = new LinkedHashMap<>();
    for (String names : flags.values(option)) {
      for (String name : names.split(",", -1)) {
        try {
          Question question = question(name.strip().toLowerCase(Locale.ROOT));
          questions.putIfAbsent(question.name(), question);
        } catch (IllegalArgumentException e) {
          throw flags.misuse(shown(option) + ": " + e.getMessage());
        }
      }
    }
    return List.copyOf(questions.values());
  }

  private Question question(String name) {
    if (name.equals(Question.IsDecodable.NAME)) {
      return new Question.IsDecodable();
    }
    if (!name.startsWith(MAXIMAL)) {
      return new Question.Has(property(name));
    }
    Property free = property(name.substring(MAXIMAL.length()));
    if (free.kind() != Kind.FREE) {
      throw new IllegalArgumentException(
          "only a free property can be maximal, as in maximal-prefix-free");
    }
    return new Question.IsMaximal(free.relation());
  }

  private Property property(String name) {
    for (Property property : relations.isEmpty() ? List.<Property>of() : byDefault()) {
      // With one relation defined, the kind alone will do.
      String kind = PropertySentence.adjective(property.kind());
      if (name.equals(property.name()) || (relations.size() == 1 && name.equals(kind))) {
        return property;
      }
    }
    return Property.parse(name);
  }

  /** Returns the one property that an option names, if it is given. */
  Optional<Property> one(String option) {
    List<Question> questions = questions(option);
    if (questions.isEmpty()) {
      return Optional.empty();
    }
    if (questions.size() == 1 && questions.get(0) instanceof Question.Has has) {
      return Optional.of(has.property());
    }
    throw flags.misuse(
        shown(option) + ": " + flags.command() + " takes one convex, closed or free property");
  }

  /** Returns the property after {@code -p}, which must be given. */
  Property required() {
    return one("--property")
        .orElseThrow(() -> flags.misuse("name a property, as in -p prefix-free"));
  }

  private static String shown(String option) {
    return option.equals("--property") ? "-p" : option;
  }
}
