package org.keelsat.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class BomIT {
  @Test
  void listsEveryPublishedArtifactAtThisVersion() throws IOException {
    String bom = Files.readString(Checkout.ROOT.resolve("bom/pom.xml"));
    assertThat(Checkout.find("<artifactId>(solver-\\w+)<", bom)).isEqualTo(Checkout.PUBLISHED);
    assertThat(Checkout.find("<version>(.*)</version>", bom).get(0)).isEqualTo(Checkout.VERSION);
  }
}
