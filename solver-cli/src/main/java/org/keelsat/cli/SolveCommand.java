package org.keelsat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelsat.ProofFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
      "An iCNF file gets one s line for each query, and the last one's code.",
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
      description = "CNF or iCNF, plain or packed with gzip, xz or bzip2; - is standard input.")
  List<String> files = new ArrayList<>();

  @Mixin SearchOptions search = new SearchOptions();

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

  SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    return new SolveRun(request(), console).run();
  }

  SolveRequest request() {
    int[] assumed = search.assume == null ? null : NumberLists.assumptions(search.assume);
    return search.request(files, new Satisfiability(assumed), proof, proofFormat);
  }
}
