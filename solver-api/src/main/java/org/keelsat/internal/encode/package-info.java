/** Constraints as clauses. Not for users: it may change in any release. */
@NullMarked
package org.keelsat.internal.encode;

import org.jspecify.annotations.NullMarked;
