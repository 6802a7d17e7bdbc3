/** Draws charts as SVG, which needs no fonts and no display. */
@NullMarked
package org.keelsat.lab.chart;

import org.jspecify.annotations.NullMarked;
