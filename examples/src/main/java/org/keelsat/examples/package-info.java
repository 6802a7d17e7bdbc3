/** Short programs that use KeelSAT as any project that depends on it would. */
@NullMarked
package org.keelsat.examples;

import org.jspecify.annotations.NullMarked;
