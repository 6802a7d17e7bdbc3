/**
 * A model that is changed a few values at a time, to answer easy questions without a solve. Not for
 * users: it may change in any release.
 */
@NullMarked
package org.keelsat.internal.witness;

import org.jspecify.annotations.NullMarked;
