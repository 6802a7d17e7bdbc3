/** The link between the API and the engine. Not for users: it may change in any release. */
@NullMarked
package org.keelsat.internal;

import org.jspecify.annotations.NullMarked;
