package org.keelsat.cli.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.OutputFiles;
import org.keelsat.cli.options.NumberLists;
import org.keelsat.cli.options.Version;
import org.keelsat.heuristics.selector.Selector;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code keelsat solve}. */
@Command(
    name = "solve",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Solve formulas, and answer in the SAT Competition's format.",
    footer = {
      "%nExit codes: 10 satisfiable, 20 unsatisfiable, 0 unknown, 1 error.",
      "An iCNF file gets one s line for each query, and the last one's code.",
      "A file of cubes stops at the first model.",
      "%nExamples:",
      "  keelsat solve a.cnf b.cnf.gz --time-limit 2.5",
      "  keelsat solve a.cnf --branching 'vsids(decay=0.9)' --disable elimination",
      "  cat a.cnf | keelsat solve - --quiet"
    })
public final class SolveCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "CNF or iCNF, plain or packed with gzip, xz or bzip2; - is standard input.")
  List<String> files = new ArrayList<>();

  @Mixin SearchOptions search = new SearchOptions();

  @Option(
      names = "--as-cubes",
      description = "Take an iCNF file's queries as cubes, and stop at the first model.")
  boolean asCubes;

  @Option(names = "--no-model", description = "Print no v lines.")
  boolean noModel;

  @Option(names = "--no-check", description = "Do not check a model against the input.")
  boolean noCheck;

  @Option(
      names = "--selector",
      paramLabel = "FILE",
      description = "Let a model from train-selector choose each file's configuration.")
  @Nullable Path selector;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description = "Write a proof if the formula is unsatisfiable.")
  @Nullable Path proof;

  @Option(
      names = "--proof-format",
      paramLabel = "FORMAT",
      converter = ProofKind.Names.class,
      description = "text (the default) or binary for DRAT; lrat or binary-lrat.")
  ProofKind proofFormat = ProofKind.TEXT;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Record the search over time, for keelsat plot.")
  @Nullable Path trace;

  public SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    return new SolveRun(request(selector == null ? null : readSelector(selector)), console).run();
  }

  SolveRequest request(@Nullable Selector chooser) {
    int[] assumed = search.assume == null ? null : NumberLists.assumptions(search.assume);
    Question question = new Satisfiability(assumed, asCubes, !noModel, !noCheck);
    return search.request(files, question, chooser, proof, proofFormat, trace);
  }

  private Selector readSelector(Path file) throws IOException {
    if (Stream.of(
            search.configText,
            search.preset,
            search.branching,
            search.restart,
            search.deletion,
            search.phase)
        .anyMatch(Objects::nonNull)) {
      throw new IllegalArgumentException(
          "--selector chooses the preset and its four strategies, so leave out their options");
    }
    if (proof != null) {
      OutputFiles.checkIsNotTheInput("--proof", proof.toString(), file.toString());
    }
    if (trace != null) {
      OutputFiles.checkIsNotTheInput("--trace", trace.toString(), file.toString());
    }
    return Selector.read(file);
  }
}
