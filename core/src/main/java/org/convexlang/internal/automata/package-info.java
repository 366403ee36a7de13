/** Packed automata over numbered letters, and the steps that reduce them. */
@NullMarked
package org.convexlang.internal.automata;

import org.jspecify.annotations.NullMarked;
