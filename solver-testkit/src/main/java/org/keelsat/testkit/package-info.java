/**
 * Tests a strategy without a solver: {@link org.keelsat.testkit.ScriptedSearch} for its own rule,
 * and {@link org.keelsat.testkit.StrategyContract} for what the engine expects of it. Both work
 * with any test framework.
 */
@NullMarked
package org.keelsat.testkit;

import org.jspecify.annotations.NullMarked;
