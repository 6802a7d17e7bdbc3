/** Keeps long work within its time limit, and ends it when nobody listens. */
@NullMarked
package org.keelsat.cli.run;

import org.jspecify.annotations.NullMarked;
