/** The commands that put a question to one solver: solve, models and backbone. */
@NullMarked
package org.keelsat.cli.solve;

import org.jspecify.annotations.NullMarked;
