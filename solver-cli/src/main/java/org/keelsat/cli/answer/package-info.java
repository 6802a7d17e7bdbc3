/** Checks answers, and prints them in the SAT Competition's format. */
@NullMarked
package org.keelsat.cli.answer;

import org.jspecify.annotations.NullMarked;
