package org.keelsat.lab.evolution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.keelsat.Limits;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.heuristics.evolved.Scored;
import org.keelsat.lab.experiment.Configuration;

/** Lets the fuzzer open a checkpoint without evolving. */
public final class StoredEvolution {
  private static final Plan PLAN =
      new Plan(
          Heuristic.Role.BRANCHING,
          Configuration.parse("minisat"),
          Limits.ticks(9),
          List.of(Objective.TICKS),
          6,
          3,
          2,
          0,
          false,
          9,
          null);

  private StoredEvolution() {}

  public static void open(Path file) throws IOException {
    new Checkpoint(file, PLAN, "instances").close();
  }

  /** Returns a checkpoint that {@link #open} takes. The file is scratch. */
  public static byte[] sample(Path file) throws IOException {
    Files.deleteIfExists(file);
    try (Checkpoint checkpoint = new Checkpoint(file, PLAN, "instances")) {
      Expression formula = Expression.parse("h(2) * f + g / (i - 0.5)", Scored.VARIABLES);
      checkpoint.append(
          new Checkpoint.Entry(new Candidate(0, formula, List.of()), 4, List.of(1.0)));
      checkpoint.append(
          new Checkpoint.Entry(new Candidate(1, formula, List.of(0, 5)), 9, List.of(0.25)));
    }
    return Files.readAllBytes(file);
  }
}
