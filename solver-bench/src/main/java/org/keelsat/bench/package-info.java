/**
 * The entry points: the command, and the JMH benchmarks. JMH selects and stores a benchmark by its
 * full name, so each stays in this package.
 */
@NullMarked
package org.keelsat.bench;

import org.jspecify.annotations.NullMarked;
