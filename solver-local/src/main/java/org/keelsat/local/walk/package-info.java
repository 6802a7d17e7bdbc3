/** Local searches that flip one variable at a time, and partition crossover on top of them. */
@NullMarked
package org.keelsat.local.walk;

import org.jspecify.annotations.NullMarked;
