package org.keelsat.cli.solve;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.keelsat.Status;
import org.keelsat.cli.answer.Outcome;
import org.keelsat.cli.answer.Report;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.ExitCodes;
import org.keelsat.cli.io.Inputs;
import org.keelsat.internal.io.WholeFile;

/** Solves a request's files one after the other. An interrupt stops it, as Ctrl-C does. */
final class SolveRun {
  private final SolveRequest request;
  private final Console console;

  SolveRun(SolveRequest request, Console console) {
    this.request = request;
    this.console = console;
  }

  /** Returns the code of an error if there was one, else the files' common code, else 0. */
  int run() throws IOException {
    Inputs.checkStandardInputOnce(request.files());
    Path proof = request.proof();
    if (proof != null) {
      checkProofTarget(proof);
      try (WholeFile proofFile = new WholeFile(proof)) {
        return solve(request.files().get(0), proofFile);
      }
    }
    int combined = solve(request.files().get(0), null);
    for (int i = 1; i < request.files().size(); i++) {
      boolean stopped = Thread.currentThread().isInterrupted() || console.outputFailed();
      int code = stopped ? ExitCodes.UNKNOWN : solve(request.files().get(i), null);
      if (code != combined && combined != ExitCodes.ERROR) {
        combined = code == ExitCodes.ERROR ? code : ExitCodes.UNKNOWN;
      }
    }
    return combined;
  }

  private void checkProofTarget(Path proof) throws IOException {
    if (request.files().size() > 1) {
      throw new IllegalArgumentException("--proof takes one formula, not several");
    } else if (proof.toString().equals("-")) {
      throw new IllegalArgumentException("--proof needs a file: standard output has the answer");
    }
    String file = request.files().get(0);
    if (isSameFile(proof, file.equals(Inputs.STANDARD_INPUT) ? "/dev/stdin" : file)) {
      throw new IllegalArgumentException(proof + ": the proof would overwrite the formula");
    } else if (isSameFile(proof, "/dev/stdout")) {
      throw new IllegalArgumentException(proof + ": the proof would overwrite the answer");
    }
  }

  private static boolean isSameFile(Path proof, String other) throws IOException {
    Path path = Path.of(other);
    return Files.isRegularFile(proof) && Files.exists(path) && Files.isSameFile(proof, path);
  }

  private int solve(String file, @Nullable WholeFile proofFile) throws IOException {
    Report report = new Report(console.out(), request.quiet());
    if (request.files().size() > 1) {
      report.comment("file " + Inputs.displayName(file));
    }
    OutputStream proof = proofFile == null ? null : proofFile.stream();
    Outcome outcome;
    try {
      outcome = new Attempt(file, request, console, report, proof).await();
    } catch (IOException | RuntimeException | Error failure) {
      console.error(failure);
      return ExitCodes.ERROR;
    }
    Status status = outcome.status();
    if (proofFile != null && status == Status.UNSATISFIABLE) {
      proofFile.commit();
    } else if (proofFile != null) {
      report.comment("no proof is kept, as the formula was not refuted");
    }
    report.answer(outcome, request.question()::cutShort);
    return ExitCodes.of(status);
  }
}
