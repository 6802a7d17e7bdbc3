package org.keelsat.cli.verify;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.ExitCodes;
import org.keelsat.cli.io.Inputs;
import org.keelsat.cli.options.Descriptions;
import org.keelsat.cli.options.NumberLists;
import org.keelsat.cli.options.Version;
import org.keelsat.lab.verify.ModelChecker;
import org.keelsat.lab.verify.ProofChecker;
import org.keelsat.lab.verify.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelsat verify}. */
@Command(
    name = "verify",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    customSynopsis = "keelsat verify FILE (--model OUT | --proof PROOF) [OPTION...]",
    description = "Check any solver's model or DRAT proof against a formula.",
    footer = {
      "%nExit codes: 0 if the check passes, else 1.",
      "%nExamples:",
      "  keelsat a.cnf | keelsat verify a.cnf --model -",
      "  keelsat verify b.cnf --proof b.drat"
    })
public final class VerifyCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "The formula. Any one input may be -.")
  String file = "";

  @Option(names = "--model", paramLabel = "OUT", description = "A solver's saved output.")
  @Nullable String model;

  @Option(names = "--proof", paramLabel = "PROOF", description = "A DRAT proof, text or binary.")
  @Nullable String proof;

  @Option(names = "--assume", paramLabel = "LITERALS", description = Descriptions.ASSUME)
  @Nullable String assume;

  @Option(names = "--strict", description = Descriptions.STRICT)
  boolean strict;

  public VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    String evidence = model != null ? model : proof;
    if (evidence == null || (model != null && proof != null)) {
      throw new IllegalArgumentException("verify takes either --model OUT or --proof PROOF");
    }
    Inputs.checkStandardInputOnce(List.of(file, evidence));
    String name = Inputs.displayName(evidence);
    int[] assumptions = NumberLists.assumptions(assume);
    Cnf formula = withUnits(Inputs.readFormula(file, strict, console), assumptions);
    Verdict verdict;
    try (InputStream in = Inputs.open(evidence, console)) {
      verdict =
          model != null
              ? ModelChecker.check(formula, in, name)
              : ProofChecker.check(formula, in, name);
    }
    String explanation = verdict.explanation();
    if (assumptions.length > 0) {
      int first = formula.clauseCount() - assumptions.length + 1;
      explanation += "; the assumptions count as clauses, from number " + first;
    }
    if (verdict.isAccepted()) {
      console.out().print("c " + explanation + "\ns VERIFIED\n");
      return 0;
    }
    console.out().print("s NOT VERIFIED\n");
    console.error(name + ": " + explanation);
    return ExitCodes.ERROR;
  }

  private static Cnf withUnits(Cnf formula, int[] literals) {
    if (literals.length == 0) {
      return formula;
    }
    Cnf.Builder extended = Cnf.builder();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      extended.add(formula.clause(clause));
    }
    for (int literal : literals) {
      extended.add(literal);
    }
    return extended.build();
  }
}
