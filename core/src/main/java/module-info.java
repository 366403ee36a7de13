/** Decides whether a language is convex, closed, free or an ideal, with minimal witnesses. */
module org.convexlang {
  requires transitive org.jgrapht.core;
  requires static transitive org.jspecify;

  exports org.convexlang;
}
