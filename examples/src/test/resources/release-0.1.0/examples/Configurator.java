package org.keelsat.examples;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Solver;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;
import org.keelsat.query.Explanations;
import org.keelsat.query.Queries;
import org.keelsat.query.Rules;

/** Configures a bicycle: shows what a customer's wishes force, or why they cannot be met. */
public final class Configurator {
  private final Solver solver;
  private final Logic logic;
  private final Rules<String> rules;

  private Configurator(Solver solver) {
    this.solver = solver;
    logic = Logic.of(solver);
    rules = Rules.of(logic);
    Formula motor = Formula.variable("motor");
    Formula battery = Formula.variable("battery");
    Formula steel = Formula.variable("steel");
    Formula carbon = Formula.variable("carbon");
    Formula rack = Formula.variable("rack");
    Sum grams = Sum.of(3500, motor).plus(2500, battery).plus(2000, steel).plus(600, rack);
    rules
        .add("one frame", Sum.count(steel, carbon).exactly(1))
        .add("a motor needs a battery", motor.implies(battery))
        .add("no rack on carbon", rack.implies(carbon.not()))
        .add("at most 7 kg extra", grams.atMost(7000));
  }

  /** Answers two customers with one solver. */
  public static void main(String[] args) {
    try (Solver solver = Solver.create()) {
      Configurator shop = new Configurator(solver);
      shop.advise("motor");
      shop.advise("motor", "bell", "rack");
    }
  }

  private void advise(String... options) {
    System.out.println("wishes: " + List.of(options));
    Literal[] wishes = Arrays.stream(options).map(logic::literal).toArray(Literal[]::new);
    Optional<List<Literal>> forced = Queries.of(solver).assuming(wishes).backbone().value();
    if (forced.isPresent()) {
      System.out.println("forced: " + named(forced.get()));
      return;
    }
    List<Literal> clash =
        Explanations.minimalFailedAssumptions(solver, Limits.none(), wishes).value().orElseThrow();
    System.out.println("cannot have together: " + named(clash));
    List<String> reasons =
        rules.conflict(Limits.none(), clash.toArray(Literal[]::new)).value().orElseThrow();
    System.out.println("because: " + reasons);
  }

  private List<Formula> named(List<Literal> literals) {
    return literals.stream().map(logic::formula).toList();
  }
}
