/** KeelSAT behind Sat4j's interfaces, for Sat4j 2.3.5 and 2.3.6. */
@NullMarked
package org.keelsat.sat4j;

import org.jspecify.annotations.NullMarked;
