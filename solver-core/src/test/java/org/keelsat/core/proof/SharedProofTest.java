package org.keelsat.core.proof;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.keelsat.ProofFormat;

class SharedProofTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final SharedProof proof =
      new SharedProof(new DratWriter(out, ProofFormat.TEXT, literal -> literal));

  @Test
  void aClauseIsDeletedWhenTheLastHolderLetsItGo() {
    step(false, 1, 2, 3);
    step(false, 1, 2, 4);
    step(false, 3, 2, 1);
    assertThat(step(true, 2, 1, 3)).isEqualTo("1 2 3 0\n1 2 4 0\n");
    assertThat(step(true, 1, 2, 3)).endsWith("4 0\nd 1 2 3 0\n");
  }

  @Test
  void aClauseThatIsKeptForGoodOutlastsAnyNumberOfDeletions() {
    step(false, 1, 2);
    proof.keepForGood();
    assertThat(step(true, 1, 2)).isEqualTo("1 2 0\n");
    step(false, 1, 2);
    step(true, 1, 2);
    assertThat(step(true, 1, 2)).isEqualTo("1 2 0\n1 2 0\nd 1 2 0\n");
  }

  private String step(boolean deletion, int... clause) {
    proof.step(deletion, clause, 0, clause.length);
    proof.flush();
    return out.toString(US_ASCII);
  }
}
