/** The automata of the Walnut prover. */
@NullMarked
package org.convexlang.io.internal.formats.walnut;

import org.jspecify.annotations.NullMarked;
