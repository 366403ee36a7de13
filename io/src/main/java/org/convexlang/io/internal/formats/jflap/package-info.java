/** The XML files of JFLAP. */
@NullMarked
package org.convexlang.io.internal.formats.jflap;

import org.jspecify.annotations.NullMarked;
