/**
 * The problems that can be asked, the routes that learn about them, and the planner that gives the
 * routes their turns.
 *
 * <p>A {@code Problem} is a property, an inclusion, a question about codes or a grammar's property.
 * It says which routes apply to it, and which facts follow from other problems. A {@code Route}
 * knows one method, and {@code Policy} gives each its place and its weight. The routes of one call
 * share its memory, and one that was crowded out is tried again alone.
 *
 * <p>To add a route, extend {@code Route}, or {@code SearchRoute} if it searches a product. Its
 * {@code mayAddTo} says when it applies. Its {@code resume} spends from the budget up to its
 * allowance, and returns a finding of only what it has proved. Add a row to {@code Policy}, a case
 * to its problem's {@code route}, a row to docs/architecture.md, and a test whose plan names the
 * route.
 */
@NullMarked
package org.convexlang.internal.route;

import org.jspecify.annotations.NullMarked;
