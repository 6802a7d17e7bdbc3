/** Local search over the satisfying assignments of small blocks of clauses (Chen, 2018, 5). */
@NullMarked
package org.keelsat.local.minterm;

import org.jspecify.annotations.NullMarked;
