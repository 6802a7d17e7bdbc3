/** The command for cube-and-conquer. */
@NullMarked
package org.keelsat.cli.cube;

import org.jspecify.annotations.NullMarked;
