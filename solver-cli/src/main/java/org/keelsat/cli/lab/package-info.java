/** The lab's commands: compare, evolve and train-selector. */
@NullMarked
package org.keelsat.cli.lab;

import org.jspecify.annotations.NullMarked;
