/** The {@code keelsat} command: it parses arguments and prints what the library answers. */
@NullMarked
package org.keelsat.cli;

import org.jspecify.annotations.NullMarked;
