/** The one construction behind every property: modes, tracks and their product. */
@NullMarked
package org.convexlang.internal.product;

import org.jspecify.annotations.NullMarked;
