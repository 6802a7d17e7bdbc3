/** A second search, which learns inequalities where the first learns clauses. */
@NullMarked
package org.keelsat.core.cutting;

import org.jspecify.annotations.NullMarked;
