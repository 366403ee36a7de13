/** Collections of ints with no boxing. */
@NullMarked
package org.convexlang.internal.collect;

import org.jspecify.annotations.NullMarked;
