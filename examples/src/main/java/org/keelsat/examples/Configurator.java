package org.keelsat.examples;

import java.util.List;
import java.util.Map;
import org.keelsat.Literal;
import org.keelsat.Result;
import org.keelsat.Solver;

/** Checks a customer's wishes for a bicycle against its rules, and names the wishes that clash. */
public final class Configurator {
  private Configurator() {}

  /** Asks one solver three questions, and adds a rule before the last. */
  public static void main(String[] args) {
    try (Solver solver = Solver.create()) {
      Literal motor = solver.newVariable();
      Literal battery = solver.newVariable();
      Literal folding = solver.newVariable();
      Literal basket = solver.newVariable();
      Map<Literal, String> names =
          Map.of(motor, "motor", battery, "battery", folding, "folding", basket, "basket");
      solver.add(motor.implies(battery)).add(folding.implies(battery.not()));

      // Wishes are assumptions: they hold for one call, while clauses stay.
      Result result = solver.solve(motor, basket);
      System.out.println("battery needed: " + result.model().isTrue(battery));

      printClash(solver.solve(motor, basket, folding), names);

      solver.add(basket.implies(battery.not()));
      printClash(solver.solve(motor, basket), names);
    }
  }

  private static void printClash(Result result, Map<Literal, String> names) {
    List<Literal> clash = result.failedAssumptions();
    System.out.println("cannot have together: " + clash.stream().map(names::get).toList());
  }
}
