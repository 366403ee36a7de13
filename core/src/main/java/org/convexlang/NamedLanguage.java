package org.convexlang;

import java.util.Objects;
import org.convexlang.internal.clash.ClashEntry;
import org.convexlang.internal.regex.RegexSource;
import org.convexlang.internal.text.WordSpelling;

/**
 * An entry for a {@link ClashSearch}: a word or a language, with a name, and perhaps a group.
 * Immutable. A word costs far less than the language of that one word, and a long list of words is
 * searched through an index.
 */
public final class NamedLanguage {
  private final String name;
  private final String group;
  private final ClashEntry content;

  private NamedLanguage(String name, String group, ClashEntry content) {
    this.name = Objects.requireNonNull(name);
    this.group = Objects.requireNonNull(group);
    this.content = content;
  }

  /** Returns an entry whose texts are the words of a language. The name may be empty. */
  public static NamedLanguage of(String name, Language language) {
    return new NamedLanguage(
        name, "", new ClashEntry(null, null, language.automaton().arcs(), language.patterns));
  }

  /** Returns an entry with one text, whose symbols may be tokens. */
  public static NamedLanguage ofWord(String name, Word word) {
    return new NamedLanguage(
        name, "", new ClashEntry(null, Objects.requireNonNull(word), null, null));
  }

  /** Returns an entry with one text, which is read by code point. */
  public static NamedLanguage ofWord(String name, String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isSurrogate(text.charAt(at))) {
        // This refuses half of a pair now, and not in the middle of a search.
        return ofWord(name, Word.of(text));
      }
    }
    return new NamedLanguage(name, "", new ClashEntry(text, null, null, null));
  }

  /** Returns the same entry in another group. Only entries of one group can clash. */
  public NamedLanguage inGroup(String other) {
    return new NamedLanguage(name, other, content);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the group, which is empty unless one was given. */
  public String group() {
    return group;
  }

  ClashEntry content() {
    return content;
  }

  /** Returns the name, or if there is none, the word or the pattern. Its form may change. */
  @Override
  public String toString() {
    if (!name.isEmpty()) {
      return name;
    }
    RegexSource patterns = content.patterns();
    return content.isWord()
        ? WordSpelling.quoted(content.word(), content.word())
        : patterns != null ? String.join("|", patterns.patterns()) : "an unnamed language";
  }
}
