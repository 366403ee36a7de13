/** Makes languages from others: the Boolean operations, and the repairs. */
@NullMarked
package org.convexlang.internal.operation;

import org.jspecify.annotations.NullMarked;
