/** The search for the longest minimal witness among DFAs of a given size. */
@NullMarked
package org.convexlang.bench.extremal;

import org.jspecify.annotations.NullMarked;
