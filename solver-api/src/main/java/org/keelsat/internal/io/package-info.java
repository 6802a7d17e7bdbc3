/** File handling that KeelSAT's own modules share. Not part of the API. */
@NullMarked
package org.keelsat.internal.io;

import org.jspecify.annotations.NullMarked;
