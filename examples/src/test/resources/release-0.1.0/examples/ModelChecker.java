package org.keelsat.examples;

import java.util.List;
import java.util.stream.IntStream;
import org.keelsat.Model;
import org.keelsat.Result;
import org.keelsat.Solver;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;

/**
 * Bounded model checking of a lock between processes A and B, of which one moves in each step. A
 * process sees that the other is outside, then enters, then leaves. Can both be inside?
 */
public final class ModelChecker {
  private static final int BOUND = 12;

  private ModelChecker() {}

  /** Checks the lock as it is, and with a process that looks again as it enters. */
  public static void main(String[] args) {
    System.out.println("look, then enter: " + check(false));
    System.out.println("look while entering: " + check(true));
  }

  private static String check(boolean looksAgain) {
    try (Solver solver = Solver.create()) {
      Logic logic = Logic.of(solver);
      for (String state : List.of("A ready", "B ready", "A inside", "B inside")) {
        logic.add(at(state, 0).not());
      }
      for (int time = 0; time < BOUND; time++) {
        logic.add(step("A", "B", at("A moves", time), time, looksAgain));
        logic.add(step("B", "A", at("A moves", time).not(), time, looksAgain));
        solver.push();
        logic.add(at("A inside", time + 1).and(at("B inside", time + 1)));
        Result result = solver.solve();
        solver.pop();
        if (result.isSatisfiable()) {
          return "both inside after " + schedule(logic, result.model(), time + 1);
        }
      }
      return "safe for " + BOUND + " steps";
    }
  }

  private static Formula step(
      String self, String other, Formula moves, int time, boolean looksAgain) {
    Formula ready = at(self + " ready", time);
    Formula inside = at(self + " inside", time);
    Formula free = at(other + " inside", time).not();
    Formula nextReady = Formula.ifThenElse(moves, free.and(ready.not(), inside.not()), ready);
    Formula nextInside = Formula.ifThenElse(moves, looksAgain ? ready.and(free) : ready, inside);
    return at(self + " ready", time + 1)
        .iff(nextReady)
        .and(at(self + " inside", time + 1).iff(nextInside));
  }

  private static Formula at(String fact, int time) {
    return Formula.variable(fact + " at " + time);
  }

  private static List<String> schedule(Logic logic, Model model, int steps) {
    return IntStream.range(0, steps)
        .mapToObj(time -> model.isTrue(logic.literal(at("A moves", time))) ? "A" : "B")
        .toList();
  }
}
