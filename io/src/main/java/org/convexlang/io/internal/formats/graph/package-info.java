/** Automata drawn as graphs, in DOT and GraphML. */
@NullMarked
package org.convexlang.io.internal.formats.graph;

import org.jspecify.annotations.NullMarked;
