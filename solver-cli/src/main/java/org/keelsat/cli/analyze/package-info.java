/** The command that shows a formula's sizes and structure. */
@NullMarked
package org.keelsat.cli.analyze;

import org.jspecify.annotations.NullMarked;
