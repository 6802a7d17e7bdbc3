/** What the options of several commands share: their values and their help. */
@NullMarked
package org.keelsat.cli.options;

import org.jspecify.annotations.NullMarked;
