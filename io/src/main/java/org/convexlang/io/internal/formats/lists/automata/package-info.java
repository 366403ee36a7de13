/**
 * Tells automata in JSON from lists, and reads those of automata-lib and PySimpleAutomata. They
 * share the format {@code json} with lists, since only the content tells the two apart.
 */
@NullMarked
package org.convexlang.io.internal.formats.lists.automata;

import org.jspecify.annotations.NullMarked;
