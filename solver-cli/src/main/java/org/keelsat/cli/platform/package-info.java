/** Where the lab's parallel work runs, and where its instances are stored. */
@NullMarked
package org.keelsat.cli.platform;

import org.jspecify.annotations.NullMarked;
