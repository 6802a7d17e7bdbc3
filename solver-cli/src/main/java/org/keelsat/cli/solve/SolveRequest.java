package org.keelsat.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelsat.SolverConfig;
import org.keelsat.heuristics.selector.Selector;

/** What a command that runs the solver was asked to do. The time limit counts for each file. */
record SolveRequest(
    List<String> files,
    Question question,
    SolverConfig config,
    @Nullable Selector selector,
    long timeLimitNanos,
    @Nullable Path proof,
    ProofKind proofFormat,
    @Nullable Path trace,
    boolean strict,
    boolean quiet) {

  /** Returns the command or option, if any, because of which a file cannot be iCNF. */
  Optional<String> needsOneFormula() {
    if (proof != null) {
      return Optional.of("--proof");
    }
    return selector != null ? Optional.of("--selector") : question.needsOneFormula();
  }
}
