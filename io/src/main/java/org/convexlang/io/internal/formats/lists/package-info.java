/** Files with one word or one pattern a line. */
@NullMarked
package org.convexlang.io.internal.formats.lists;

import org.jspecify.annotations.NullMarked;
