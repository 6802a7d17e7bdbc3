package org.keelsat.bench.loops;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.Technique;

/**
 * One loop's costs on one solver. A size is missing if its run was cut off or failed.
 *
 * @param withTechniqueOff at the larger size, for the techniques whose runs came to an end
 */
record Series(
    Contender contender,
    Variant variant,
    @Nullable Cost small,
    @Nullable Cost large,
    Map<Technique, Cost> withTechniqueOff) {

  String name() {
    return Names.of(contender) + (variant == Variant.FRESH ? "" : ", " + Names.of(variant));
  }
}
