/** The solver as a user meets it: argument checks, the user's numbering, and answers. */
@NullMarked
package org.keelsat.core.session;

import org.jspecify.annotations.NullMarked;
