package org.keelsat.cli.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import org.keelsat.cli.options.Configurations;
import org.keelsat.cli.options.Descriptions;
import org.keelsat.cli.options.EnumNames;
import org.keelsat.cli.options.Seconds;
import org.keelsat.heuristics.selector.Selector;
import picocli.CommandLine.Option;

/** The options of every command that runs the solver. */
final class SearchOptions {
  @Option(names = "--assume", paramLabel = "LITERALS", description = Descriptions.ASSUME)
  @Nullable String assume;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Give up on a file after this time, reading included.")
  long timeLimitNanos = Seconds.NO_LIMIT;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads that a solve may use (default: 1).")
  @Nullable Integer threads;

  @Option(names = "--deterministic", description = "Give the same search on every run of threads.")
  boolean deterministic;

  @Option(names = "--history-map", description = "Move threads to where few have searched.")
  boolean historyMap;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the search; all but 0 also shuffle the clauses (default: 0).")
  long seed;

  @Option(
      names = "--config",
      paramLabel = "TEXT",
      description = "Settings as the lab prints them; the other options change them.")
  @Nullable String configText;

  @Option(names = "--preset", paramLabel = "NAME", description = "A preset; see keelsat list.")
  @Nullable String preset;

  @Option(names = "--branching", paramLabel = "SPEC", description = "The branching heuristic.")
  @Nullable String branching;

  @Option(names = "--restart", paramLabel = "SPEC", description = "The restart policy.")
  @Nullable String restart;

  @Option(names = "--deletion", paramLabel = "SPEC", description = "The deletion policy.")
  @Nullable String deletion;

  @Option(names = "--phase", paramLabel = "SPEC", description = "The phase selector.")
  @Nullable String phase;

  @Option(names = "--hints", paramLabel = "SPEC", description = "A hint generator (default: none).")
  @Nullable String hints;

  @Option(
      names = "--disable",
      paramLabel = "TECHNIQUE",
      split = ",",
      converter = Techniques.class,
      completionCandidates = Techniques.class,
      description = "Switch off some of: ${COMPLETION-CANDIDATES}.")
  List<Technique> disabled = new ArrayList<>();

  @Option(
      names = "--enable",
      paramLabel = "TECHNIQUE",
      split = ",",
      converter = Techniques.class,
      description = "Keep techniques on that a chosen strategy or preset would switch off.")
  List<Technique> enabled = new ArrayList<>();

  @Option(names = "--strict", description = Descriptions.STRICT)
  boolean strict;

  @Option(names = "--quiet", description = "Print no comment lines.")
  boolean quiet;

  SolveRequest request(
      List<String> files,
      Question question,
      @Nullable Selector selector,
      @Nullable Path proof,
      ProofKind proofFormat,
      @Nullable Path trace) {
    SolverConfig.Builder config =
        configText == null
            ? SolverConfig.builder()
            : Configurations.parse(configText).toSolverConfig().toBuilder();
    config.seed(seed);
    Optional.ofNullable(threads).ifPresent(config::threads);
    Optional.ofNullable(preset).ifPresent(config::preset);
    Optional.ofNullable(branching).ifPresent(config::branching);
    Optional.ofNullable(restart).ifPresent(config::restart);
    Optional.ofNullable(deletion).ifPresent(config::deletion);
    Optional.ofNullable(phase).ifPresent(config::phase);
    Optional.ofNullable(hints).ifPresent(config::hints);
    if (deterministic) {
      config.deterministic(true);
    }
    if (historyMap) {
      config.historyMap(true);
    }
    if (!Collections.disjoint(enabled, disabled)) {
      throw new IllegalArgumentException("--enable and --disable name the same technique");
    }
    enabled.forEach(config::enable);
    disabled.forEach(config::disable);
    return new SolveRequest(
        files,
        question,
        config.build(),
        selector,
        timeLimitNanos,
        proof,
        proofFormat,
        trace,
        strict,
        quiet);
  }

  static final class Techniques extends EnumNames<Technique> {
    Techniques() {
      super(Technique.class, "technique");
    }
  }
}
