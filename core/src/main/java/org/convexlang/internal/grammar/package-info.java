/** Context-free grammars (§5 of the paper). */
@NullMarked
package org.convexlang.internal.grammar;

import org.jspecify.annotations.NullMarked;
