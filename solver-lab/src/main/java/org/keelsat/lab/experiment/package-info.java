/** Runs configurations on instances, here or elsewhere, and compares the results. */
@NullMarked
package org.keelsat.lab.experiment;

import org.jspecify.annotations.NullMarked;
