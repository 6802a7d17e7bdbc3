package org.keelsat.examples;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Solver;
import org.keelsat.count.ModelSpace;
import org.keelsat.count.Pairwise;
import org.keelsat.count.Projection;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;
import org.keelsat.query.Explanations;
import org.keelsat.query.Queries;
import org.keelsat.query.Rules;

/**
 * Configures a bicycle: shows what a customer's wishes force, or why they cannot be met. It also
 * counts the bicycles, and chooses some to test.
 */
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
      shop.survey();
      shop.advise("motor");
      shop.advise("motor", "bell", "rack");
    }
  }

  private void survey() {
    Projection range = Projection.of(solver);
    ModelSpace bicycles = ModelSpace.of(range);
    System.out.println("bicycles: " + bicycles.count());
    System.out.println("with a battery: " + bicycles.count(logic.literal("battery")));
    Random random = new Random(1);
    Model electric = bicycles.assuming(logic.literal("motor")).sample(random);
    System.out.println("one with a motor: " + parts(electric));
    System.out.println("to test every pair of choices: " + Pairwise.sample(range, random).size());
  }

  private List<Formula> parts(Model bicycle) {
    return named(
        Arrays.stream(bicycle.toDimacs()).filter(l -> l > 0).mapToObj(Literal::of).toList());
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
        Explanations.minimalFailedAssumptions(solver, wishes).value().orElseThrow();
    System.out.println("cannot have together: " + named(clash));
    List<String> reasons = rules.conflict(clash.toArray(Literal[]::new)).value().orElseThrow();
    System.out.println("because: " + reasons);
  }

  private List<Formula> named(List<Literal> literals) {
    return literals.stream().map(logic::formula).toList();
  }
}
