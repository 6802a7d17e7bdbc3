/** Records how one search goes over time, stores that, and draws it. */
@NullMarked
package org.keelsat.lab.trace;

import org.jspecify.annotations.NullMarked;
