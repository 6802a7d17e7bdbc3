/** The lab's runners on Apache Spark, and instances on Hadoop's file systems. */
@NullMarked
package org.keelsat.spark;

import org.jspecify.annotations.NullMarked;
