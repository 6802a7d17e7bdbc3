/** The command for MaxSAT. */
@NullMarked
package org.keelsat.cli.maxsat;

import org.jspecify.annotations.NullMarked;
