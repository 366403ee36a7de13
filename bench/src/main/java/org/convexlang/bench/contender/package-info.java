/** Convex and its peers, each behind the same timed call. */
@NullMarked
package org.convexlang.bench.contender;

import org.jspecify.annotations.NullMarked;
