/** What the lab's parts and the commands over them share. Not part of the API. */
@NullMarked
package org.keelsat.lab.support;

import org.jspecify.annotations.NullMarked;
