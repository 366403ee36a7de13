/**
 * Takes automata from other libraries. dk.brics and AutomataLib are optional dependencies: each is
 * needed only by the class that is named after it.
 */
@NullMarked
package org.convexlang.io.adapter;

import org.jspecify.annotations.NullMarked;
