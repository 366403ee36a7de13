package org.convexlang;

import org.convexlang.internal.product.Step;
import org.convexlang.internal.product.Track;
import org.jspecify.annotations.Nullable;

/**
 * An edge of a {@link Product}: a symbol of w, which may also belong to v and to u, or an ε-move
 * between modes. Edges of different products are never equal.
 */
public final class ProductEdge {
  final Product product;
  final int number;

  ProductEdge(Product product, int number) {
    this.product = product;
    this.number = number;
  }

  /** Returns the symbols of which any one takes this edge; none for an ε-move. */
  public SymbolSet symbols() {
    return isEpsilon() ? SymbolSet.empty() : product.symbols(Step.letter(product.step(number)));
  }

  /** Returns whether the edge only changes the mode. */
  public boolean isEpsilon() {
    return product.step(number) == Step.EPSILON;
  }

  /** Returns whether the symbol belongs to v. */
  public boolean isInV() {
    return Step.isReadBy(product.step(number), Track.V);
  }

  /** Returns whether the symbol belongs to u. */
  public boolean isInU() {
    return Step.isReadBy(product.step(number), Track.U);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProductEdge that && product == that.product && number == that.number;
  }

  @Override
  public int hashCode() {
    return number;
  }

  /** Returns ε, or the symbols and the words that they go into, such as {@code a-z (w, v)}. */
  @Override
  public String toString() {
    return isEpsilon() ? "ε" : symbols() + (isInU() ? " (w, v, u)" : isInV() ? " (w, v)" : " (w)");
  }
}
