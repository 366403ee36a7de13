package org.convexlang;

/**
 * Something to ask about one language: a {@link Property}, or a question about codes. The questions
 * of one call take turns, so an easy one never waits for a hard one.
 *
 * <pre>{@code
 * List<Question> questions = List.of(Property.free(Relation.PREFIX), Question.uniquelyDecodable());
 * language.answerAll(questions, Options.defaults()).forEach(System.out::println);
 * }</pre>
 */
public sealed interface Question permits Property, CodeQuestion {
  /**
   * Asks whether the language is a uniquely decodable code. The result is a {@link Decodability}.
   */
  static Question uniquelyDecodable() {
    return new CodeQuestion(null);
  }

  /**
   * Asks whether the language is free, and could take no more words. The result is a {@link
   * Maximality}.
   */
  static Question maximal(Relation relation) {
    return new CodeQuestion(Property.free(relation));
  }

  /** Returns the name, such as {@code prefix-free} or {@code maximal-prefix-free}. */
  String name();
}
