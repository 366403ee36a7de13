package org.convexlang;

/** What searches a product. Every engine gives the same answers, witnesses included. */
public enum Engine {
  /** JGraphT for ordinary products, and packed arrays for large ones. Never in a result. */
  AUTO,
  /** JGraphT's breadth-first search and strongly connected components, at every size. */
  GRAPH,
  /** The same searches straight on the product's arrays. */
  PACKED
}
