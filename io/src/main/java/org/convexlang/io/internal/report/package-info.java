/** The HTML of a report. */
@NullMarked
package org.convexlang.io.internal.report;

import org.jspecify.annotations.NullMarked;
