package org.keelsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;

class SolverConfigTest {
  private final SolverConfig.Builder builder =
      SolverConfig.builder()
          .seed(7)
          .threads(2)
          .preset("plain")
          .restart("echo(count=3)")
          .disable(Technique.PROBING);

  private static void assertIsAsBuilt(SolverConfig config) {
    assertThat(config.seed()).isEqualTo(7);
    assertThat(config.threads()).isEqualTo(2);
    assertThat(config.preset().orElseThrow().name()).isEqualTo("plain");
    assertThat(config.restart().orElseThrow().create(null)).hasToString("3 0.5 slow none");
    assertThat(config.branching()).isEmpty();
    assertThat(config.isEnabled(Technique.PROBING)).isFalse();
    assertThat(config.isEnabled(Technique.ELIMINATION)).isTrue();
  }

  @Test
  void noBuilderChangesABuiltConfiguration() {
    SolverConfig config = builder.build();
    builder.seed(1).enable(Technique.PROBING);
    config.toBuilder().disable(Technique.ELIMINATION);
    assertIsAsBuilt(config);
    assertIsAsBuilt(config.toBuilder().build());
  }

  @Test
  void aRefusedValueChangesNothing() {
    assertThatIllegalArgumentException().isThrownBy(() -> builder.threads(0));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.restart("echo(count=0)"));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.branching("echo"));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.preset("fancy"));
    assertIsAsBuilt(builder.build());
  }

  @Test
  void survivesSerialization() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(builder.build());
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertIsAsBuilt((SolverConfig) in.readObject());
    }
  }

  @Test
  void withoutAnEngineTheErrorNamesTheDependency() {
    assertThatIllegalStateException()
        .isThrownBy(Solver::create)
        .withMessageContaining("solver-core");
  }
}
