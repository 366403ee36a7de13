/** The automata whose minimal witnesses are long. */
@NullMarked
package org.convexlang.internal.families;

import org.jspecify.annotations.NullMarked;
