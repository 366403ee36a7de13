package org.convexlang.io;

import java.util.Objects;
import java.util.Optional;
import org.convexlang.Property;
import org.convexlang.Question;
import org.convexlang.Relation;
import org.jspecify.annotations.Nullable;

/** One item of a {@link Checklist}: it holds one {@link Question}. Immutable. */
public final class Query {
  private final Question question;

  private Query(Question question) {
    this.question = question;
  }

  /** Asks whether the language has a property. */
  public static Query of(Property property) {
    return new Query(Objects.requireNonNull(property));
  }

  /** Asks whether the language is free, and could take no more words. */
  public static Query maximal(Relation relation) {
    return new Query(Question.maximal(relation));
  }

  /** Asks whether the language is a uniquely decodable code. */
  public static Query uniquelyDecodable() {
    return new Query(Question.uniquelyDecodable());
  }

  /** Returns the property, unless this is a question about codes. */
  public Optional<Property> property() {
    return question instanceof Property property ? Optional.of(property) : Optional.empty();
  }

  Question question() {
    return question;
  }

  /** Returns the name that reports give it, such as {@code maximal-prefix-free}. */
  public String name() {
    return question.name();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query that && question.equals(that.question);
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
