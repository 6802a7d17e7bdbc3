package org.keelsat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelsat.ProofFormat;
import org.keelsat.SolverConfig;
import org.keelsat.Technique;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The arguments of {@code keelsat solve}. */
@Command(
    name = Main.SOLVE,
    mixinStandardHelpOptions = true,
    versionProvider = Keelsat.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Solve formulas, and answer in the SAT Competition's format.",
    footer = {
      "%nExit codes: 10 satisfiable, 20 unsatisfiable, 0 unknown, 1 error.",
      "%nExamples:",
      "  keelsat solve a.cnf b.cnf.gz --time-limit 2.5",
      "  keelsat solve a.cnf --branching 'vsids(decay=0.9)' --disable elimination",
      "  cat a.cnf | keelsat solve - --quiet"
    })
final class SolveCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "DIMACS CNF, plain or packed with gzip, xz or bzip2; - is standard input.")
  List<String> files = new ArrayList<>();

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
  int threads = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the search (default: 0).")
  long seed;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description = "Write a DRAT proof if the formula is unsatisfiable.")
  @Nullable Path proof;

  @Option(
      names = "--proof-format",
      paramLabel = "text|binary",
      description = "The proof's encoding (default: text).")
  ProofFormat proofFormat = ProofFormat.TEXT;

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

  SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    return new SolveRun(request(), console).run();
  }

  SolveRequest request() {
    SolverConfig.Builder config = SolverConfig.builder().seed(seed).threads(threads);
    Optional.ofNullable(preset).ifPresent(config::preset);
    Optional.ofNullable(branching).ifPresent(config::branching);
    Optional.ofNullable(restart).ifPresent(config::restart);
    Optional.ofNullable(deletion).ifPresent(config::deletion);
    Optional.ofNullable(phase).ifPresent(config::phase);
    disabled.forEach(config::disable);
    return new SolveRequest(
        files, config.build(), timeLimitNanos, proof, proofFormat, strict, quiet);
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

  /** The techniques' names on the command line: lower case, with hyphens. */
  static final class Techniques implements ITypeConverter<Technique>, Iterable<String> {
    private final List<String> names =
        Arrays.stream(Technique.values()).map(technique -> spelled(technique.name())).toList();

    private static String spelled(String name) {
      return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public Technique convert(String text) {
      if (!names.contains(spelled(text))) {
        throw new TypeConversionException(
            "'" + text + "' is no technique; choose from " + String.join(", ", names));
      }
      return Technique.valueOf(spelled(text).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    @Override
    public Iterator<String> iterator() {
      return names.iterator();
    }
  }
}
