package org.keelsat.core.session;

import java.util.stream.IntStream;
import net.jqwik.api.Tag;

/** The same properties on three times as many other lives. */
@Tag("slow")
class LongerModelBasedTest extends ModelBasedTest {
  @Override
  IntStream rounds() {
    return IntStream.range(-3, 0);
  }
}
