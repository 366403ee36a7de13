package org.convexlang;

import com.google.common.primitives.Ints;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.convexlang.internal.product.PairModes;
import org.jspecify.annotations.Nullable;

/**
 * A way in which a text x of one entry can clash with a text y of another. In every test but {@link
 * #SAME} the two texts differ.
 */
public final class ClashTest {
  /** The texts are the same. Every {@link ClashSearch} tests this. */
  public static final ClashTest SAME = new ClashTest("same", null, PairModes.same());

  private static final int MAX_COUNT = 10_000;
  private static final String CHANNEL = "channel:";

  private final String name;
  private final @Nullable Relation relation;
  private final PairModes modes;

  private ClashTest(String name, @Nullable Relation relation, PairModes modes) {
    this.name = name;
    this.relation = relation;
    this.modes = modes;
  }

  /** Returns the test that x lies inside y by the relation. */
  public static ClashTest of(Relation relation) {
    return new ClashTest(
        relation.name(),
        relation,
        PairModes.inside(Property.free(relation).spec().properPattern()));
  }

  /** Returns the test that the texts have one length, and differ in at most so many places. */
  public static ClashTest hamming(int places) {
    return new ClashTest(counted("hamming", 1, places), null, PairModes.within(places, false));
  }

  /**
   * Returns the test that at most so many places differ, from the start and over the length of the
   * shorter text. A demultiplexer compares indexes of different lengths so. With no place allowed
   * to differ, one text is a prefix of the other.
   */
  public static ClashTest mismatch(int places) {
    return new ClashTest(counted("mismatch", 0, places), null, PairModes.mismatching(places));
  }

  /**
   * Returns the test that at most so many insertions, deletions and substitutions turn x into y.
   */
  public static ClashTest edit(int edits) {
    return new ClashTest(counted("edit", 1, edits), null, PairModes.within(edits, true));
  }

  /**
   * Returns the test that both texts have so many symbols or more, and that so many first ones
   * agree.
   */
  public static ClashTest start(int symbols) {
    return new ClashTest(counted("start", 1, symbols), null, PairModes.startingAlike(symbols));
  }

  /**
   * Returns the test that a proper suffix of x, of so many symbols or more, is a proper prefix of
   * y.
   */
  public static ClashTest overlap(int symbols) {
    return new ClashTest(counted("overlap", 1, symbols), null, PairModes.overlapping(symbols));
  }

  /**
   * Returns the test that the channel can turn x into y. Its name is {@code channel:} and then the
   * name that is given. A code detects the channel's errors exactly if it has no such clash
   * {@linkplain ClashSearch#withSelf with itself}. The test has a direction, so two entries may
   * clash both ways.
   */
  public static ClashTest channel(String name, Channel channel) {
    return new ClashTest(
        CHANNEL + Objects.requireNonNull(name), null, PairModes.through(channel.transducer()));
  }

  private static String counted(String kind, int least, int count) {
    if (count < least || count > MAX_COUNT) {
      throw new IllegalArgumentException(
          kind + " takes a number from " + least + " to 10,000, not " + count);
    }
    return kind + ":" + count;
  }

  /**
   * Returns the test with this {@link #name}, for a built-in relation or of any other kind but a
   * {@linkplain #channel channel}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static ClashTest parse(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT);
    for (Relation relation : Relation.builtIn()) {
      if (relation.name().equals(plain)) {
        return of(relation);
      }
    }
    if (plain.startsWith(CHANNEL)) {
      throw new IllegalArgumentException(
          "'" + name + "' needs a transducer, which a name does not give; use ClashTest.channel");
    }
    int colon = plain.indexOf(':');
    Integer count = colon < 0 ? null : Ints.tryParse(plain.substring(colon + 1));
    return switch (count == null ? plain : plain.substring(0, colon + 1)) {
      case "same" -> SAME;
      case "hamming:" -> hamming(count(count, name));
      case "mismatch:" -> mismatch(count(count, name));
      case "edit:" -> edit(count(count, name));
      case "start:" -> start(count(count, name));
      case "overlap:" -> overlap(count(count, name));
      default -> throw unknown(name);
    };
  }

  private static int count(@Nullable Integer count, String name) {
    if (count == null) {
      throw unknown(name);
    }
    return count;
  }

  private static IllegalArgumentException unknown(String name) {
    return new IllegalArgumentException(
        "unknown test '"
            + name
            + "'; use same, prefix, suffix, factor, subword, outfix, bifix, hamming:K, mismatch:K, edit:K, start:K or overlap:K, where K is a number, or channel:FILE");
  }

  /** Returns the name, such as {@code prefix} or {@code edit:2}. */
  public String name() {
    return name;
  }

  /** Returns the relation, if the test is that x lies inside y. */
  public Optional<Relation> relation() {
    return Optional.ofNullable(relation);
  }

  PairModes modes() {
    return modes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClashTest that
        && name.equals(that.name)
        && Objects.equals(relation, that.relation)
        && Objects.equals(modes.channel(), that.modes.channel());
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
