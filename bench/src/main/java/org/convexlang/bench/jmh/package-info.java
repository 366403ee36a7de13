/** The one benchmark that JMH generates code for. */
@NullMarked
package org.convexlang.bench.jmh;

import org.jspecify.annotations.NullMarked;
