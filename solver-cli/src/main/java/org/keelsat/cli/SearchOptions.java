package org.keelsat.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.keelsat.ProofFormat;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that runs the solver. */
final class SearchOptions {
  @Option(names = "--assume", paramLabel = "LITERALS", description = Keelsat.ASSUME_HELP)
  @Nullable String assume;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Give up on a file after this time, reading included.")
  long timeLimitNanos = SolveRequest.NO_TIME_LIMIT;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads that a solve may use (default: 1).")
  @Nullable Integer threads;

  @Option(names = "--deterministic", description = "Give the same search on every run of threads.")
  boolean deterministic;

  @Option(names = "--history-map", description = "Move threads to where few have searched.")
  boolean historyMap;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the search (default: 0).")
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

  @Option(names = "--strict", description = Keelsat.STRICT_HELP)
  boolean strict;

  @Option(names = "--quiet", description = "Print no comment lines.")
  boolean quiet;

  SolveRequest request(
      List<String> files, Question question, @Nullable Path proof, ProofFormat proofFormat) {
    SolverConfig.Builder config =
        configText == null
            ? SolverConfig.builder()
            : LabOptions.configuration(configText).toSolverConfig().toBuilder();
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
    disabled.forEach(config::disable);
    return new SolveRequest(
        files, question, config.build(), timeLimitNanos, proof, proofFormat, strict, quiet);
  }

  static final class Seconds implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      try {
        return SolveRequest.nanosOf(text);
      } catch (NumberFormatException malformed) {
        throw new TypeConversionException("'" + text + "' is no number of seconds, as 60 or 2.5");
      }
    }
  }

  static final class Techniques implements ITypeConverter<Technique>, Iterable<String> {
    private final List<String> names =
        Arrays.stream(Technique.values())
            .map(technique -> TechniqueNames.spelled(technique.name()))
            .toList();

    @Override
    public Technique convert(String text) {
      Technique technique = TechniqueNames.find(text);
      if (technique == null) {
        throw new TypeConversionException(
            "'" + text + "' is no technique; choose from " + String.join(", ", names));
      }
      return technique;
    }

    @Override
    public Iterator<String> iterator() {
      return names.iterator();
    }
  }
}
