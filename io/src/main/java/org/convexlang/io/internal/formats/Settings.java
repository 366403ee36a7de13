package org.convexlang.io.internal.formats;

import org.convexlang.SymbolSet;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows about the input that the input does not say.
 *
 * @param alphabet symbols to add to the alphabet
 * @param epsilon one more label that stands for ε
 */
public record Settings(SymbolSet alphabet, @Nullable String epsilon) {}
