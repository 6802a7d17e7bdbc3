/** The engine as the companion types use it. Not for users: it may change in any release. */
@NullMarked
package org.keelsat.internal.kernel;

import org.jspecify.annotations.NullMarked;
