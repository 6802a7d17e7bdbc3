/** The standard streams, the files that arguments name, and the exit codes. */
@NullMarked
package org.keelsat.cli.io;

import org.jspecify.annotations.NullMarked;
