/** The list of formats. */
@NullMarked
package org.convexlang.io.internal.registry;

import org.jspecify.annotations.NullMarked;
