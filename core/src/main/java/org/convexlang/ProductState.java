package org.convexlang;

import java.util.Optional;
import java.util.StringJoiner;
import org.convexlang.internal.product.Track;
import org.jspecify.annotations.Nullable;

/**
 * A vertex of a {@link Product}: where the automaton is on each of the words w, v and u, and the
 * mode. A track is shown as a state's name, as ∅ once its word has left the automaton, or as a set
 * of states of an NFA. Vertices of different products are never equal.
 */
public final class ProductState {
  final Product product;
  final int number;

  ProductState(Product product, int number) {
    this.product = product;
    this.number = number;
  }

  /** Returns where the automaton is on w. */
  public String w() {
    return product.trackName(number, Track.W).orElseThrow();
  }

  /** Returns where it is on v, or nothing once a reduced product has finished with v. */
  public Optional<String> v() {
    return product.trackName(number, Track.V);
  }

  /** Returns where it is on u, or nothing if there is no u or the product has finished with it. */
  public Optional<String> u() {
    return product.trackName(number, Track.U);
  }

  /** Returns the mode, counted from 1, which says which tracks may read next. */
  public int mode() {
    return product.mode(number) + 1;
  }

  /** Returns whether a path from the start to here spells a witness. */
  public boolean isAccepting() {
    return product.isAccepting(number);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProductState that && product == that.product && number == that.number;
  }

  @Override
  public int hashCode() {
    return number;
  }

  /** Returns the paper's notation, such as {@code [q1, q0, q0, 2]}: the tracks, then the mode. */
  @Override
  public String toString() {
    StringJoiner parts = new StringJoiner(", ", "[", "]").add(w());
    v().ifPresent(parts::add);
    u().ifPresent(parts::add);
    return parts.add(Integer.toString(mode())).toString();
  }
}
