/** The commands {@code count} and {@code sample}. */
@NullMarked
package org.keelsat.cli.count;

import org.jspecify.annotations.NullMarked;
