package org.convexlang.io;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.List;
import org.convexlang.Automaton;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Product;
import org.convexlang.Witness;
import org.convexlang.io.internal.draw.AutomatonPicture;
import org.convexlang.io.internal.draw.Graphviz;
import org.convexlang.io.internal.draw.Picture;
import org.convexlang.io.internal.draw.ProductPicture;
import org.convexlang.io.internal.formats.graph.DotWriter;
import org.convexlang.io.internal.formats.graph.GraphMlWriter;

/**
 * An automaton or a product as a graph for people. Parallel moves share an edge, and a drawing that
 * is no {@linkplain #isExcerpt excerpt} reads back as the language that it accepts. Immutable.
 *
 * <pre>{@code
 * Product product = language.product(Property.convex(Relation.PREFIX), 200, Options.defaults());
 * Files.writeString(Path.of("product.dot"), Drawing.of(product).toDot());
 * }</pre>
 */
public final class Drawing {
  private final Picture picture;

  private Drawing(Picture picture) {
    this.picture = picture;
  }

  /** Draws all of an automaton. */
  public static Drawing of(Automaton automaton) {
    return new Drawing(AutomatonPicture.whole(automaton));
  }

  /**
   * Draws an automaton, or the part around its start if it is larger or denser than so many states
   * allow.
   */
  public static Drawing of(Automaton automaton, int maxStates) {
    return new Drawing(AutomatonPicture.of(automaton, List.of(), positive(maxStates)));
  }

  /**
   * Draws an automaton with its runs on the words of a witness against its language, or if it is
   * too large, the part around those runs.
   */
  public static Drawing of(Automaton automaton, Witness witness, int maxStates) {
    return new Drawing(AutomatonPicture.of(automaton, witness, positive(maxStates)));
  }

  /** Draws a product, with its {@link Product#witnessPath} and its {@link Product#cycle} marked. */
  public static Drawing of(Product product) {
    return new Drawing(ProductPicture.of(product));
  }

  static int positive(int maxStates) {
    checkArgument(maxStates >= 1, "a drawing needs at least one state, not %s", maxStates);
    return maxStates;
  }

  /** Returns whether part of the graph is left out. The drawing says so too. */
  public boolean isExcerpt() {
    return picture.isExcerpt;
  }

  /** Returns the drawing for Graphviz. */
  public String toDot() {
    return DotWriter.text(picture);
  }

  /** Returns the drawing as GraphML, with typed attributes. */
  public String toGraphMl() {
    return GraphMlWriter.text(picture);
  }

  /**
   * Returns the drawing as Graphviz lays it out.
   *
   * @throws OutputException if its {@code dot} is not on the PATH, fails, or takes over a minute
   */
  public String toSvg() throws IOException {
    return toSvg(Options.defaults());
  }

  /**
   * Like {@link #toSvg()}, within the timeout of the options. Graphviz always gets part of a
   * second.
   *
   * @throws LimitException if the time is up
   */
  public String toSvg(Options options) throws IOException {
    return Graphviz.toSvg(List.of(toDot()), options).get(0);
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return isExcerpt() ? "Drawing of an excerpt" : "Drawing of a whole graph";
  }
}
