package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.IcnfReader;
import org.keelsat.Limits;
import org.keelsat.Solver;
import org.keelsat.SolverConfig;
import org.keelsat.cli.formula.FormulaFile;
import org.keelsat.cli.formula.Naming;
import org.keelsat.cli.formula.ProjectionLines;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.Inputs;
import org.keelsat.cli.options.Configurations;
import org.keelsat.count.FeatureModel;
import org.keelsat.heuristics.selector.Selector;
import org.keelsat.lab.cube.StoredCubes;
import org.keelsat.lab.evolution.StoredEvolution;
import org.keelsat.lab.experiment.StoredResults;
import org.keelsat.lab.generate.Generator;
import org.keelsat.lab.generate.Program;
import org.keelsat.lab.trace.Plot;
import org.keelsat.lab.trace.Trace;
import org.keelsat.lab.verify.LratFormat;
import org.keelsat.lab.verify.ModelChecker;
import org.keelsat.lab.verify.ProofChecker;
import org.keelsat.lab.verify.Verdict;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;
import org.keelsat.logic.Opb;

/** Each reader of a user's file or text. A stream may be packed, as on the command line. */
enum FuzzedReader {
  CNF,
  ICNF,
  WCNF,
  OPB,
  PB_ANSWER,
  MODEL,
  PROOF,
  PROGRAM,
  CONFIGURATION,
  ALGORITHM,
  SELECTOR,
  RESULTS,
  TRACE,
  EVOLUTION,
  CUBES,
  CUBE_RECORDS,
  NAMES,
  FEATURE_MODEL,
  MAXSAT_ANSWER,
  CONVERTED_PROOF,
  SWEEP;

  /** What every refusal of a file has to name. */
  static final String NAME = "standard input";

  static final Cnf UNSATISFIABLE = Generator.pigeonhole(4, 3).toCnf();
  private static final Cnf SATISFIABLE = Generator.pigeonhole(3, 3).toCnf();
  private static final PrintStream SILENCE = new PrintStream(OutputStream.nullOutputStream());

  /** Reads the input, with a folder for the readers that need a file. */
  void read(byte[] input, Path folder) throws IOException {
    Console console = new Console(new ByteArrayInputStream(input), SILENCE, SILENCE);
    String text = new String(input, UTF_8);
    Path file = folder.resolve(NAME);
    switch (this) {
      case CNF -> Dimacs.read(open(console), NAME, console);
      case NAMES -> {
        FormulaFile formula = new FormulaFile(open(console), NAME, console);
        formula.readFirstQuery();
        new Naming(formula).word(-1);
        ProjectionLines.of(formula);
      }
      case FEATURE_MODEL -> FeatureModel.read(open(console), NAME, console).name(1);
      case ICNF -> readQueries(IcnfReader.of(open(console), NAME, console));
      case WCNF -> Wcnf.read(open(console), NAME, console);
      case OPB -> Opb.read(open(console), NAME, console);
      case PB_ANSWER -> {
        byte[] impossible = "min: 1 x1; 1 x1 +1 x2 >= 3;".getBytes(UTF_8);
        Opb problem = Opb.read(new ByteArrayInputStream(impossible), "problem", console);
        requireRejected(ModelChecker.check(problem, open(console), NAME));
      }
      case MAXSAT_ANSWER -> {
        byte[] impossible = "h 1 0\nh -1 0\n2 2 0\n".getBytes(UTF_8);
        Wcnf instance = Wcnf.read(new ByteArrayInputStream(impossible), "instance", console);
        requireRejected(ModelChecker.check(instance, open(console), NAME));
      }
      case MODEL -> requireRejected(ModelChecker.check(UNSATISFIABLE, open(console), NAME));
      case PROOF -> {
        ProofChecker.checkWithCore(UNSATISFIABLE, open(console), NAME);
        console.in().reset();
        requireRejected(ProofChecker.check(SATISFIABLE, open(console), NAME));
      }
      case CONVERTED_PROOF -> convert(open(console));
      case SWEEP -> Configurations.sweep(List.of(text));
      case PROGRAM -> Program.read(open(console), NAME, 8);
      case CONFIGURATION -> solveWith(Configurations.parse(text).toSolverConfig());
      case ALGORITHM -> MaxSatSolver.create(text);
      case SELECTOR -> Selector.read(Files.write(file, input)).choose(SATISFIABLE).config();
      case RESULTS -> StoredResults.open(Files.write(file, input));
      case TRACE -> Plot.of(Map.of(NAME, Trace.read(Files.write(file, input))), Plot.Clock.SECONDS);
      case EVOLUTION -> StoredEvolution.open(Files.write(file, input));
      case CUBES -> StoredCubes.open(Files.write(file, input), UNSATISFIABLE);
      case CUBE_RECORDS ->
          CUBES.read(StoredCubes.signed(text, UNSATISFIABLE).getBytes(UTF_8), folder);
    }
  }

  boolean readsAFile() {
    return this != CONFIGURATION && this != ALGORITHM && this != SWEEP;
  }

  private static InputStream open(Console console) throws IOException {
    return Inputs.open(Inputs.STANDARD_INPUT, console);
  }

  private static void readQueries(IcnfReader queries) throws IOException {
    while (queries.next()) {
      queries.assumptions();
    }
  }

  /** What is accepted as DRAT has to be accepted as LRAT. */
  private static void convert(InputStream drat) throws IOException {
    ByteArrayOutputStream lrat = new ByteArrayOutputStream();
    if (ProofChecker.toLrat(UNSATISFIABLE, drat, NAME, lrat, LratFormat.TEXT).isAccepted()) {
      InputStream written = new ByteArrayInputStream(lrat.toByteArray());
      Verdict verdict = ProofChecker.check(UNSATISFIABLE, written, "converted");
      if (!verdict.isAccepted()) {
        throw new AssertionError("a converted proof was " + verdict);
      }
    }
  }

  private static void requireRejected(Verdict verdict) {
    if (verdict.isAccepted()) {
      throw new AssertionError("a wrong answer was " + verdict);
    }
  }

  /** What is accepted has to work. */
  private static void solveWith(SolverConfig config) {
    try (Solver solver = Solver.create(config.toBuilder().threads(1).build())) {
      if (solver.add(UNSATISFIABLE).solve(Limits.ticks(100_000)).isSatisfiable()) {
        throw new AssertionError("four pigeons fit three holes");
      }
    } catch (RuntimeException late) {
      throw new AssertionError("an accepted configuration fails", late);
    }
  }
}
