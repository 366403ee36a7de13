package org.convexlang;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.convexlang.internal.product.ProductSpec;
import org.jspecify.annotations.Nullable;

/**
 * A question about a language: a {@link Relation} and a {@link Kind}.
 *
 * <pre>{@code
 * Property code = Property.free(Relation.PREFIX);
 * assert code.equals(Property.parse("prefix-code"));
 * }</pre>
 */
public final class Property implements Question {
  private static final List<Property> SIXTEEN = sixteen();

  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "infix-code",
          "factor-free",
          "infix-free",
          "factor-free",
          "hypercode",
          "subword-free",
          "factorial",
          "factor-closed",
          "right-ideal",
          "converse-prefix-closed",
          "left-ideal",
          "converse-suffix-closed",
          "ideal",
          "converse-factor-closed",
          "all-sided-ideal",
          "converse-subword-closed");

  private final Relation relation;
  private final Kind kind;
  private final ProductSpec spec;

  private Property(Relation relation, Kind kind) {
    this.relation = relation;
    this.kind = kind;
    this.spec = ProductSpec.of(relation.automaton(), kind);
  }

  private static List<Property> sixteen() {
    List<Property> all = new ArrayList<>();
    for (Relation relation : Relation.classic()) {
      for (Kind kind : Kind.values()) {
        all.add(new Property(relation, kind));
      }
    }
    return List.copyOf(all);
  }

  /** Returns the sixteen properties of the {@linkplain Relation#classic classic relations}. */
  public static List<Property> all() {
    return SIXTEEN;
  }

  /** Returns the property of this kind for the relation. */
  public static Property of(Relation relation, Kind kind) {
    return new Property(relation, Objects.requireNonNull(kind));
  }

  /** Returns the property that whatever lies between two words of the language is in it. */
  public static Property convex(Relation relation) {
    return of(relation, Kind.CONVEX);
  }

  /** Returns the property that whatever lies below a word of the language is in it. */
  public static Property closed(Relation relation) {
    return of(relation, Kind.CLOSED);
  }

  /** Returns the property that no word of the language lies below another. */
  public static Property free(Relation relation) {
    return of(relation, Kind.FREE);
  }

  /** Returns the property that whatever lies above a word of the language is in it. */
  public static Property converseClosed(Relation relation) {
    return of(relation, Kind.CONVERSE_CLOSED);
  }

  /**
   * Returns the property with this {@link #name}, or with one of the field's other names for it,
   * such as {@code prefix-code}, {@code factorial} or {@code left-ideal}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Property parse(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT);
    for (Relation relation : Relation.builtIn()) {
      for (Kind kind : Kind.values()) {
        if (of(relation, kind)
            .name()
            .equals(OTHER_NAMES.getOrDefault(plain, plain.replace("-code", "-free")))) {
          return of(relation, kind);
        }
      }
    }
    throw new IllegalArgumentException(
        "unknown property '"
            + name
            + "'; use R-convex, R-closed, R-free or converse-R-closed, where R is prefix, suffix,"
            + " factor, subword, outfix or bifix");
  }

  /** Returns the relation. */
  public Relation relation() {
    return relation;
  }

  /** Returns the kind. */
  public Kind kind() {
    return kind;
  }

  /** Returns the name, such as {@code prefix-free} or {@code converse-factor-closed}. */
  @Override
  public String name() {
    return switch (kind) {
      case CONVEX -> relation.name() + "-convex";
      case CLOSED -> relation.name() + "-closed";
      case FREE -> relation.name() + "-free";
      case CONVERSE_CLOSED -> "converse-" + relation.name() + "-closed";
    };
  }

  ProductSpec spec() {
    return spec;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Property that && relation.equals(that.relation) && kind == that.kind;
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
