/** Reads and writes languages. Start at {@link org.convexlang.io.LanguageReader}. */
@NullMarked
package org.convexlang.io;

import org.jspecify.annotations.NullMarked;
