package org.keelsat.alloy;

import edu.mit.csail.sdg.alloy4.Err;
import edu.mit.csail.sdg.ast.Command;
import edu.mit.csail.sdg.parser.CompModule;
import edu.mit.csail.sdg.translator.A4Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATSolver;
import kodkod.solvers.SAT4J;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ISolver;

/**
 * Times Alloy's examples on its default solver, on its Glucose and on KeelSAT: {@code AlloyRace
 * FOLDER SECONDS [REGEX]}. It unpacks them into the new folder, and races the commands that the
 * default answers within the limit and in half a second or more. It is not in solver-bench, whose
 * Sat4j would clash with Alloy's.
 */
public final class AlloyRace {
  private static final double SHORTEST_SECONDS = 0.5;

  private AlloyRace() {}

  public static void main(String[] args) throws Exception {
    if (args.length < 2) {
      throw new IllegalArgumentException("usage: AlloyRace FOLDER SECONDS [REGEX]");
    }
    Path folder = Path.of(args[0]);
    int limit = Integer.parseInt(args[1]);
    List<Path> files = Examples.unpack(folder);
    warmUp(folder.resolve("book/chapter2/addressBook3d.als"));
    System.out.println("| Command | Default | Glucose | KeelSAT |\n|---|---|---|---|");
    List<double[]> rows = new ArrayList<>();
    for (Path file : files) {
      if (args.length == 2 || file.toString().matches(".*(" + args[2] + ").*")) {
        race(file, folder.relativize(file), limit, rows);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%n%d commands: %.2f of the default's time, and %.2f of Glucose's%n",
        rows.size(),
        ratio(rows, 0),
        ratio(rows, 1));
  }

  private static void warmUp(Path file) {
    CompModule model = Examples.parse(file);
    for (int round = 0; round < 3; round++) {
      for (Command command : model.getAllCommands()) {
        Examples.run(model, command, new A4Options());
        Examples.run(model, command, Examples.options(new KeelSatFactory()));
      }
    }
  }

  private static void race(Path file, Path name, int limit, List<double[]> rows) {
    CompModule model;
    try {
      model = Examples.parse(file);
    } catch (Err e) {
      System.err.println("left out " + name + ": " + e.msg);
      return;
    }
    for (Command command : model.getAllCommands()) {
      TimedFactory sat4j = new TimedFactory(() -> defaultSolver(limit));
      boolean satisfiable;
      try {
        satisfiable = Examples.run(model, command, Examples.options(sat4j)).satisfiable();
      } catch (Err e) {
        System.err.println(
            "left out " + name + " " + command.label + ": " + e.msg.lines().findFirst().orElse(""));
        continue;
      }
      if (sat4j.seconds() >= SHORTEST_SECONDS && sat4j.seconds() <= limit) {
        double[] row = {
          sat4j.seconds(),
          seconds("glucose", model, command, satisfiable),
          seconds("keelsat", model, command, satisfiable)
        };
        rows.add(row);
        System.out.printf(
            Locale.ROOT,
            "| %s %s | %.2f | %.2f | %.2f |%n",
            name,
            command.label,
            row[0],
            row[1],
            row[2]);
      }
    }
  }

  private static SATSolver defaultSolver(int limit) {
    ISolver solver = SolverFactory.instance().defaultSolver();
    solver.setTimeout(limit);
    return new SAT4J(solver);
  }

  private static double seconds(String id, CompModule model, Command command, boolean expected) {
    TimedFactory timed = new TimedFactory(SATFactory.get(id)::instance);
    if (Examples.run(model, command, Examples.options(timed)).satisfiable() != expected) {
      throw new IllegalStateException(id + " contradicts the default solver on " + command);
    }
    return timed.seconds();
  }

  private static double ratio(List<double[]> rows, int peer) {
    return Math.exp(
        rows.stream()
            .mapToDouble(row -> Math.log(row[2] / row[peer]))
            .average()
            .orElse(Double.NaN));
  }
}
