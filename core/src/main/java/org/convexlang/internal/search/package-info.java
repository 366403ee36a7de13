/** The searches of a product, by JGraphT and on packed arrays, and the order they run in. */
@NullMarked
package org.convexlang.internal.search;

import org.jspecify.annotations.NullMarked;
