/** Timing in forked JVMs, and the file of results. */
@NullMarked
package org.convexlang.bench.measure;

import org.jspecify.annotations.NullMarked;
