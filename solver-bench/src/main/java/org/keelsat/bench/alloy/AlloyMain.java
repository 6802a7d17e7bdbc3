package org.keelsat.bench.alloy;

import edu.mit.csail.sdg.alloy4.A4Reporter;
import edu.mit.csail.sdg.alloy4.Err;
import edu.mit.csail.sdg.ast.Command;
import edu.mit.csail.sdg.parser.CompModule;
import edu.mit.csail.sdg.parser.CompUtil;
import edu.mit.csail.sdg.translator.A4Options;
import edu.mit.csail.sdg.translator.TranslateAlloyToKodkod;
import java.nio.file.Path;
import java.util.List;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATSolver;
import kodkod.solvers.SAT4J;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ISolver;

/** Runs every command of some models in one JVM, and prints a line for each that it races. */
final class AlloyMain {
  /** Starts a line with a name, and the seconds of the default, Glucose and KeelSAT. */
  static final String RACED = "raced";

  /** Starts a line with a name and a reason. */
  static final String LEFT_OUT = "left out";

  private final double shortest;
  private final double limit;

  private AlloyMain(double shortest, double limit) {
    this.shortest = shortest;
    this.limit = limit;
  }

  /** Takes the default's least and most seconds, a folder, and the models in it. */
  public static void main(String[] args) {
    AlloyMain race = new AlloyMain(Double.parseDouble(args[0]), Double.parseDouble(args[1]));
    for (String name : List.of(args).subList(3, args.length)) {
      String file = Path.of(args[2], name).toString();
      try {
        CompModule model = CompUtil.parseEverything_fromFile(A4Reporter.NOP, null, file);
        model.getAllCommands().forEach(command -> race.run(name, model, command));
      } catch (Err refusal) {
        leaveOut(name, refusal);
      }
    }
  }

  private void run(String file, CompModule model, Command command) {
    String name = file + " " + command.label;
    TimedFactory standard = new TimedFactory(this::defaultSolver);
    boolean satisfiable;
    try {
      satisfiable = isSatisfiable(model, command, standard);
    } catch (Err refusal) {
      leaveOut(name, refusal);
      return;
    }
    if (standard.seconds() > limit) {
      return;
    }
    // The short commands warm both Java solvers alike.
    double ours = seconds("keelsat", model, command, satisfiable);
    if (standard.seconds() > shortest) {
      double glucose = seconds("glucose", model, command, satisfiable);
      System.out.printf("%s\t%s\t%s\t%s\t%s%n", RACED, name, standard.seconds(), glucose, ours);
    }
  }

  private SATSolver defaultSolver(double spent) {
    ISolver solver = SolverFactory.instance().defaultSolver();
    solver.setTimeoutMs(Math.max(1, (long) (1000 * (limit - spent))));
    return new SAT4J(solver);
  }

  private static double seconds(String id, CompModule model, Command command, boolean expected) {
    // SATFactory.get would stand the default in for a solver that is missing.
    SATFactory factory =
        SATFactory.find(id)
            .orElseThrow(() -> new IllegalStateException("Alloy has no " + id + " on this system"));
    TimedFactory timed = new TimedFactory(spent -> factory.instance());
    try {
      if (isSatisfiable(model, command, timed) != expected) {
        throw new IllegalStateException(id + " contradicts the default solver on " + command);
      }
    } catch (Err crash) {
      throw new IllegalStateException(id + " failed on " + command + ": " + crash.msg, crash);
    }
    return timed.seconds();
  }

  private static boolean isSatisfiable(CompModule model, Command command, SATFactory solver) {
    A4Options options = new A4Options();
    options.solver = solver;
    return TranslateAlloyToKodkod.execute_command(
            A4Reporter.NOP, model.getAllReachableSigs(), command, options)
        .satisfiable();
  }

  private static void leaveOut(String name, Err refusal) {
    System.out.printf("%s\t%s\t%s%n", LEFT_OUT, name, refusal.msg.lines().findFirst().orElse(""));
  }
}
