package org.keelsat.cli.solve;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.ProofFormat;
import org.keelsat.Solver;
import org.keelsat.cli.formula.Assumed;
import org.keelsat.internal.io.WholeFile;
import org.keelsat.lab.verify.LratFormat;
import org.keelsat.lab.verify.ProofChecker;
import org.keelsat.lab.verify.Verdict;

/** The file of {@code --proof}. For LRAT the solver's DRAT goes to a temporary file first. */
final class ProofFile implements Closeable {
  private final WholeFile target;
  private final ProofKind kind;
  private volatile @Nullable Path drat;
  private volatile @Nullable OutputStream dratStream;

  ProofFile(WholeFile target, ProofKind kind) {
    this.target = target;
    this.kind = kind;
  }

  void attachTo(Solver solver) throws IOException {
    OutputStream out = target.stream();
    if (kind.isLrat()) {
      Path temporary = Files.createTempFile("keelsat-", ".drat");
      drat = temporary;
      out = Files.newOutputStream(temporary);
      dratStream = out;
    }
    solver.writeProof(out, kind == ProofKind.TEXT ? ProofFormat.TEXT : ProofFormat.BINARY);
  }

  /** After a refutation under some assumptions, does what is left to do. An interrupt stops it. */
  void complete(Cnf formula, int[] assumptions) throws IOException {
    Path steps = drat;
    if (steps == null) {
      return;
    }
    LratFormat format = kind == ProofKind.LRAT ? LratFormat.TEXT : LratFormat.BINARY;
    try (InputStream in = Files.newInputStream(steps)) {
      Cnf refuted = Assumed.withUnits(formula, assumptions);
      Verdict verdict = ProofChecker.toLrat(refuted, in, steps.toString(), target.stream(), format);
      if (!verdict.isAccepted()) {
        throw new IllegalStateException("a bug in KeelSAT: its proof is " + verdict);
      }
    }
  }

  void commit() throws IOException {
    target.commit();
  }

  @Override
  public void close() throws IOException {
    Path steps = drat;
    OutputStream open = dratStream;
    try (target;
        open) {
      if (steps != null) {
        Files.deleteIfExists(steps);
      }
    }
  }
}
