package org.keelsat.lab.selection;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelsat.lab.experiment.Configuration;

/** The thesis's own configurations, all in Glucose, and its rule for two of them. */
final class Moon {
  private static final String BASE = "glucose; branching=";
  private static final String SMALL = "chb";
  private static final String LARGE = "tbvsids2(k=1)";
  private static final int LIMIT = 9000;

  private Moon() {}

  static List<Configuration> eight() {
    Stream<Configuration> others =
        Stream.of(
                "tbvsids1",
                LARGE,
                "tbvsids2(k=1000)",
                SMALL,
                "tbchb1",
                "tbchb2(k=1)",
                "tbchb2(k=1000)")
            .map(branching -> Configuration.parse(BASE + branching).named(branching));
    return Stream.concat(Stream.of(Configuration.parse("glucose").named("vsids")), others).toList();
  }

  static Optional<SizeRule> sizeRule(List<String> texts) {
    int small = texts.indexOf(BASE + SMALL);
    int large = texts.indexOf(BASE + LARGE);
    return small < 0 || large < 0
        ? Optional.empty()
        : Optional.of(new SizeRule(LIMIT, small, large));
  }
}
