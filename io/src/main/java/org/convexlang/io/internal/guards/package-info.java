/**
 * Automata whose letters are assignments to Boolean variables, and whose labels are guards: each
 * stands for all the assignments that satisfy it. Mata's {@code @NFA-bits}, MONA and LTLf2DFA share
 * this package.
 */
@NullMarked
package org.convexlang.io.internal.guards;

import org.jspecify.annotations.NullMarked;
