/** The texts that the lab and a selector both read: configurations, and files of records. */
@NullMarked
package org.keelsat.heuristics.text;

import org.jspecify.annotations.NullMarked;
