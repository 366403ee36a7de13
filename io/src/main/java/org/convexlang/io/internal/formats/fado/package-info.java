/** The text format of FAdo. */
@NullMarked
package org.convexlang.io.internal.formats.fado;

import org.jspecify.annotations.NullMarked;
