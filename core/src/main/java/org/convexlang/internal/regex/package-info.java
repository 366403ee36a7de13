/**
 * Compiles {@code java.util.regex} patterns to automata: text, syntax tree, an NFA with zero-width
 * assertions, and at last an NFA without them.
 */
@NullMarked
package org.convexlang.internal.regex;

import org.jspecify.annotations.NullMarked;
