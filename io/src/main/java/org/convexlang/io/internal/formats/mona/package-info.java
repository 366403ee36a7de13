/** The automata that MONA exports as {@code .dfa} files. */
@NullMarked
package org.convexlang.io.internal.formats.mona;

import org.jspecify.annotations.NullMarked;
