package org.keelsat.cli.verify;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.cli.formula.Assumed;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.ExitCodes;
import org.keelsat.cli.io.Inputs;
import org.keelsat.cli.io.OutputFiles;
import org.keelsat.cli.options.Descriptions;
import org.keelsat.cli.options.NumberLists;
import org.keelsat.cli.options.Version;
import org.keelsat.internal.io.WholeFile;
import org.keelsat.lab.verify.ModelChecker;
import org.keelsat.lab.verify.ProofChecker;
import org.keelsat.lab.verify.Verdict;
import org.keelsat.local.Wcnf;
import org.keelsat.logic.Opb;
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
    description = "Check any solver's model or proof against a formula.",
    footer = {
      "%nExit codes: 0 if the check passes, else 1.",
      "%nExamples:",
      "  keelsat a.cnf | keelsat verify a.cnf --model -",
      "  keelsat maxsat a.wcnf | keelsat verify a.wcnf --model -",
      "  keelsat verify b.cnf --proof b.lrat --core core.cnf"
    })
public final class VerifyCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description = "CNF; for a model also WCNF, OPB or WBO. Any one input may be -.")
  String file = "";

  @Option(names = "--model", paramLabel = "OUT", description = "A solver's saved output.")
  @Nullable String model;

  @Option(
      names = "--proof",
      paramLabel = "PROOF",
      description = "A proof in DRAT or LRAT, text or binary.")
  @Nullable String proof;

  @Option(
      names = "--core",
      paramLabel = "FILE",
      description = "Write the clauses that the proof rests on, as CNF.")
  @Nullable Path core;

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
    checkCore(evidence);
    Inputs.checkStandardInputOnce(List.of(file, evidence));
    int[] assumptions = NumberLists.assumptions(assume);
    String source = Inputs.displayName(file);
    try (InputStream in = Inputs.open(file, console)) {
      FormulaText formula = FormulaText.of(in, source);
      Dimacs.WarningHandler warnings = console.warnings(strict);
      if (formula.format() == FormulaText.Format.CNF) {
        return check(Dimacs.read(formula.text(), source, warnings), assumptions, evidence);
      } else if (proof != null || assume != null) {
        throw new IllegalArgumentException(
            "%s: %s takes CNF, but this is %s"
                .formatted(
                    source, proof != null ? "--proof" : "--assume", formula.format().description));
      } else if (formula.format() == FormulaText.Format.OPB) {
        Opb problem = Opb.read(formula.text(), source, warnings);
        return check((output, name) -> ModelChecker.check(problem, output, name), evidence, "");
      }
      Wcnf instance = Wcnf.read(formula.text(), source, warnings);
      return check((output, name) -> ModelChecker.check(instance, output, name), evidence, "");
    }
  }

  private int check(Cnf given, int[] assumptions, String evidence) throws IOException {
    Cnf formula = Assumed.withUnits(given, assumptions);
    String note =
        assumptions.length == 0
            ? ""
            : "; the assumptions count as clauses, from number " + (given.clauseCount() + 1);
    return check(
        (in, name) ->
            model != null ? ModelChecker.check(formula, in, name) : checkProof(formula, in, name),
        evidence,
        note);
  }

  private void checkCore(String evidence) throws IOException {
    if (core == null) {
      return;
    } else if (proof == null) {
      throw new IllegalArgumentException("--core needs --proof");
    } else if (core.toString().equals("-") || OutputFiles.isStandardOutput(core)) {
      throw new IllegalArgumentException("--core needs a file: standard output has the verdict");
    }
    OutputFiles.checkIsNotTheInput("--core", core.toString(), file);
    OutputFiles.checkIsNotTheInput("--core", core.toString(), evidence);
    // A file that cannot be written is refused before the long check.
    new WholeFile(core).close();
  }

  private Verdict checkProof(Cnf formula, InputStream in, String name) throws IOException {
    if (core == null) {
      return ProofChecker.check(formula, in, name);
    }
    Verdict verdict = ProofChecker.checkWithCore(formula, in, name);
    if (verdict.core().isPresent()) {
      Dimacs.write(verdict.core().get(), core);
    }
    return verdict;
  }

  private interface Checker {
    Verdict check(InputStream evidence, String name) throws IOException;
  }

  private int check(Checker checker, String evidence, String note) throws IOException {
    String name = Inputs.displayName(evidence);
    try (InputStream in = Inputs.open(evidence, console)) {
      return report(checker.check(in, name), note, name);
    }
  }

  private int report(Verdict verdict, String note, String evidence) {
    if (verdict.isAccepted()) {
      console.out().print("c " + verdict.explanation() + note + "\ns VERIFIED\n");
      return 0;
    }
    console.out().print("s NOT VERIFIED\n");
    console.error(evidence + ": " + verdict.explanation() + note);
    return ExitCodes.ERROR;
  }
}
