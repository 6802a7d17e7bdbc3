/** The commands that optimise: {@code maxsat} and {@code pb}. */
@NullMarked
package org.keelsat.cli.optimize;

import org.jspecify.annotations.NullMarked;
