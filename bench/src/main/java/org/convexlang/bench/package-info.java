/**
 * The benchmark commands: what is measured, and the report. Start at {@link
 * org.convexlang.bench.Main}.
 */
@NullMarked
package org.convexlang.bench;

import org.jspecify.annotations.NullMarked;
