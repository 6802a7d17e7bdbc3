/** What experiments, evolution and selector training share. Not exported. */
@NullMarked
package org.keelsat.lab.support;

import org.jspecify.annotations.NullMarked;
