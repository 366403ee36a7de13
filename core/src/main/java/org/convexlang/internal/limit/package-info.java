/** How work in progress is held to the caller's limits. */
@NullMarked
package org.convexlang.internal.limit;

import org.jspecify.annotations.NullMarked;
