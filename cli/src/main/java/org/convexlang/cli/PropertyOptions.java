package org.convexlang.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.convexlang.Kind;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Query;

/** The arguments that name properties, and define relations for them. */
final class PropertyOptions {
  static final Flag PROPERTY = Flag.single("-p --property PROPERTY", "The property.");

  static final Flag RELATION =
      Flag.of(
          Use.REPEATED,
          "--relation NAME=PATTERN",
          "Define your own way for one word to lie inside another. The pattern says"
              + " which letters of the longer word are kept: 'typo=keep* drop keep*' drops any"
              + " one letter. You can then use NAME wherever you would use prefix.");

  private static final String MAXIMAL = "maximal-";

  private final Flags flags;
  private final List<Relation> relations = new ArrayList<>();

  /** The relations that have been handed out, by themselves or in a property. */
  private final List<Relation> used = new ArrayList<>();

  PropertyOptions(Flags flags) {
    this.flags = flags;
    Set<String> names = new HashSet<>();
    for (String definition : flags.values(RELATION)) {
      try {
        relations.add(relation(definition));
      } catch (IllegalArgumentException e) {
        throw flags.misuse(RELATION, String.valueOf(e.getMessage()));
      }
      if (!names.add(relations.get(relations.size() - 1).name())) {
        throw flags.misuse(RELATION, "give each relation a name of its own, as in NAME=PATTERN");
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

  /** Returns the relations that were defined. */
  List<Relation> relations() {
    used.addAll(relations);
    return relations;
  }

  /** Returns the relation that was defined with this name, in either case. */
  Optional<Relation> relationNamed(String name) {
    Optional<Relation> found =
        relations.stream().filter(relation -> relation.name().equalsIgnoreCase(name)).findFirst();
    found.ifPresent(used::add);
    return found;
  }

  /** Warns of each relation that was defined, and that nothing has asked for. */
  void warnOfUnusedRelations(Terminal terminal) {
    for (Relation relation : relations) {
      if (!used.contains(relation)) {
        terminal.warnIfGiven(flags, RELATION, "no other option names " + relation.name());
      }
    }
  }

  /** Returns the four kinds of each relation that was defined, or else the sixteen properties. */
  List<Property> byDefault() {
    used.addAll(relations);
    return relations.isEmpty() ? Property.all() : defined();
  }

  private List<Property> defined() {
    List<Property> properties = new ArrayList<>();
    for (Relation relation : relations) {
      for (Kind kind : Kind.values()) {
        properties.add(Property.of(relation, kind));
      }
    }
    return properties;
  }

  /** Returns the queries that an option names, each once, in the order given. */
  List<Query> queries(Flag flag) {
    Set<Query> queries = new LinkedHashSet<>();
    for (String names : flags.values(flag)) {
      for (String name : names.split(",", -1)) {
        try {
          queries.add(query(name.strip().toLowerCase(Locale.ROOT)));
        } catch (IllegalArgumentException e) {
          throw flags.misuse(flag, String.valueOf(e.getMessage()));
        }
      }
    }
    return List.copyOf(queries);
  }

  private Query query(String name) {
    if (name.equals(Query.uniquelyDecodable().name())) {
      return Query.uniquelyDecodable();
    }
    if (!name.startsWith(MAXIMAL)) {
      return Query.of(property(name));
    }
    Property free = property(name.substring(MAXIMAL.length()));
    if (free.kind() != Kind.FREE) {
      throw new IllegalArgumentException(
          "only a free property can be maximal, as in maximal-prefix-free");
    }
    return Query.maximal(free.relation());
  }

  private Property property(String name) {
    for (Property property : defined()) {
      // With one relation defined, the kind alone will do.
      String kind = property.kind().name().replace('_', '-');
      if (name.equals(property.name()) || (relations.size() == 1 && name.equalsIgnoreCase(kind))) {
        used.add(property.relation());
        return property;
      }
    }
    return Property.parse(name);
  }

  /** Returns the one property that an option names, if it is given. */
  Optional<Property> one(Flag flag) {
    List<Query> queries = queries(flag);
    if (queries.size() > 1 || (queries.size() == 1 && queries.get(0).property().isEmpty())) {
      throw flags.misuse(flag, flags.command() + " takes one convex, closed or free property");
    }
    return queries.isEmpty() ? Optional.empty() : queries.get(0).property();
  }

  /**
   * Returns the property after {@code -p}, which must be given, and is all that a command asks
   * about.
   */
  Property required(Terminal terminal) {
    Property property =
        one(PROPERTY).orElseThrow(() -> flags.misuse("name a property, as in -p prefix-free"));
    warnOfUnusedRelations(terminal);
    return property;
  }

  /**
   * Like {@link #required}, but also takes {@code uniquely-decodable}, and then returns nothing.
   */
  Optional<Property> requiredUnlessDecodability(Terminal terminal) {
    List<Query> queries = queries(PROPERTY);
    if (queries.equals(List.of(Query.uniquelyDecodable()))) {
      warnOfUnusedRelations(terminal);
      return Optional.empty();
    }
    if (queries.size() > 1 || queries.stream().anyMatch(query -> query.property().isEmpty())) {
      throw flags.misuse(
          PROPERTY,
          flags.command() + " takes one convex, closed or free property, or uniquely-decodable");
    }
    return Optional.of(required(terminal));
  }
}
