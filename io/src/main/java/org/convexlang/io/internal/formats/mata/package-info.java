/** The format of the Mata library, and its forerunner VTF. */
@NullMarked
package org.convexlang.io.internal.formats.mata;

import org.jspecify.annotations.NullMarked;
