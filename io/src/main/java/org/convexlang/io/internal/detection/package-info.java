/**
 * Tells the format of an input, or refuses it. A right verdict on a misread file is a wrong answer,
 * so a guess is always said aloud. {@link org.convexlang.io.internal.detection.Detection} holds the
 * policy, and the other classes only say what a text looks like.
 */
@NullMarked
package org.convexlang.io.internal.detection;

import org.jspecify.annotations.NullMarked;
