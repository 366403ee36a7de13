/** Context-free grammars as people write them. */
@NullMarked
package org.convexlang.io.internal.formats.grammar;

import org.jspecify.annotations.NullMarked;
