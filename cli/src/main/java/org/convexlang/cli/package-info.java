/** The {@code convex} command: arguments in, text out. */
@NullMarked
package org.convexlang.cli;

import org.jspecify.annotations.NullMarked;
