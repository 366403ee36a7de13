/** The AT&amp;T text format of OpenFst, foma and HFST. */
@NullMarked
package org.convexlang.io.internal.formats.att;

import org.jspecify.annotations.NullMarked;
