/** What the formats share, and the registry through which they are found. */
@NullMarked
package org.convexlang.io.internal.formats;

import org.jspecify.annotations.NullMarked;
