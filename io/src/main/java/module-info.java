/** Reads languages from files. */
module org.convexlang.io {
  requires transitive org.convexlang;

  exports org.convexlang.io;
}
