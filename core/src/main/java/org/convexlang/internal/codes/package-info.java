/** The questions of coding theory, and the nearest language that has a property. */
@NullMarked
package org.convexlang.internal.codes;

import org.jspecify.annotations.NullMarked;
