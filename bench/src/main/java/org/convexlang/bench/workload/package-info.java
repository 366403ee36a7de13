/** Seeded inputs, in a form that belongs to no contender. */
@NullMarked
package org.convexlang.bench.workload;

import org.jspecify.annotations.NullMarked;
