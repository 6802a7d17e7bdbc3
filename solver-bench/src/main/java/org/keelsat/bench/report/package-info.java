/** What the commands tell their user: tables, problems and refusals. */
@NullMarked
package org.keelsat.bench.report;

import org.jspecify.annotations.NullMarked;
