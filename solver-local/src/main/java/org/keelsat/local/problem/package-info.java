/** What all searches share: the instance in flat arrays, the budget and the best solution. */
@NullMarked
package org.keelsat.local.problem;

import org.jspecify.annotations.NullMarked;
