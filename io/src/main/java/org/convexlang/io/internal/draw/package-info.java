/** Chooses what a picture shows, and has Graphviz lay it out. */
@NullMarked
package org.convexlang.io.internal.draw;

import org.jspecify.annotations.NullMarked;
