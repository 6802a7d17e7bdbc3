/**
 * Trains a selector from an experiment's results, and tells how well it does on unseen formulas.
 */
@NullMarked
package org.keelsat.lab.selection;

import org.jspecify.annotations.NullMarked;
