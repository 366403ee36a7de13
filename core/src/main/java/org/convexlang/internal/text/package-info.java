/** How symbols, words and witnesses are written for people. */
@NullMarked
package org.convexlang.internal.text;

import org.jspecify.annotations.NullMarked;
