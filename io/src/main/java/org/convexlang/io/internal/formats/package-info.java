/** One reader for each format, and the choice among them. */
@NullMarked
package org.convexlang.io.internal.formats;

import org.jspecify.annotations.NullMarked;
