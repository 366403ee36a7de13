/** Turns bytes into checked text, and text into lines. */
@NullMarked
package org.convexlang.io.internal.text;

import org.jspecify.annotations.NullMarked;
