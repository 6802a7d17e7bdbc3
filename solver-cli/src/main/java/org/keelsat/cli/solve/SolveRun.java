package org.keelsat.cli.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.keelsat.Status;
import org.keelsat.cli.answer.Outcome;
import org.keelsat.cli.answer.Report;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.ExitCodes;
import org.keelsat.cli.io.Inputs;
import org.keelsat.cli.io.OutputFiles;
import org.keelsat.internal.io.WholeFile;
import org.keelsat.lab.trace.Recorder;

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
    Path trace = request.trace();
    if (proof != null && trace != null && isSameTarget(proof, trace)) {
      throw new IllegalArgumentException(trace + ": the trace would overwrite the proof");
    }
    try (ProofFile proofFile = openProof(proof);
        WholeFile traceFile = open("trace", trace)) {
      return solveOthers(solve(request.files().get(0), proofFile, traceFile));
    }
  }

  private int solveOthers(int firstCode) throws IOException {
    int combined = firstCode;
    for (int i = 1; i < request.files().size(); i++) {
      boolean stopped = Thread.currentThread().isInterrupted() || console.outputFailed();
      int code = stopped ? ExitCodes.UNKNOWN : solve(request.files().get(i), null, null);
      if (code != combined && combined != ExitCodes.ERROR) {
        combined = code == ExitCodes.ERROR ? code : ExitCodes.UNKNOWN;
      }
    }
    return combined;
  }

  private @Nullable ProofFile openProof(@Nullable Path target) throws IOException {
    WholeFile file = open("proof", target);
    return file == null ? null : new ProofFile(file, request.proofFormat());
  }

  /** Starts the file of an option, if that was given. */
  private @Nullable WholeFile open(String what, @Nullable Path target) throws IOException {
    String file = request.files().get(0);
    if (target == null) {
      return null;
    } else if (request.files().size() > 1) {
      throw new IllegalArgumentException("--" + what + " takes one formula, not several");
    } else if (target.toString().equals("-")) {
      throw new IllegalArgumentException(
          "--" + what + " needs a file: standard output has the answer");
    } else if (OutputFiles.isTheInput(target, file)) {
      throw new IllegalArgumentException(target + ": the " + what + " would overwrite the formula");
    } else if (OutputFiles.isStandardOutput(target)) {
      throw new IllegalArgumentException(target + ": the " + what + " would overwrite the answer");
    }
    return new WholeFile(target);
  }

  private static boolean isSameTarget(Path one, Path other) throws IOException {
    return Files.exists(one)
        ? OutputFiles.isSameFile(one, other.toString())
        : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private int solve(String file, @Nullable ProofFile proofFile, @Nullable WholeFile traceFile)
      throws IOException {
    Report report = new Report(console.out(), request.quiet());
    if (request.files().size() > 1) {
      report.comment("file " + Inputs.displayName(file));
    }
    Recorder recorder = traceFile == null ? null : new Recorder();
    Outcome outcome;
    try {
      outcome = new Attempt(file, request, console, report, proofFile, recorder).await();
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
    if (traceFile != null && recorder != null) {
      keep(recorder, traceFile);
    }
    return ExitCodes.of(status);
  }

  private void keep(Recorder recorder, WholeFile file) throws IOException {
    // Ctrl-C leaves this thread interrupted, and a stopped search's trace is wanted too.
    boolean interrupted = Thread.interrupted();
    try {
      recorder.trace().writeTo(file.stream());
      file.commit();
    } catch (IOException failure) {
      throw new IOException(
          request.trace() + ": the trace cannot be written: " + failure.getMessage(), failure);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
