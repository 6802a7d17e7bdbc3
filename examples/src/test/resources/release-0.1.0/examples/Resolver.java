package org.keelsat.examples;

import java.util.Arrays;
import java.util.List;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.Solver;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;
import org.keelsat.query.Rules;

/** Picks the fewest package versions that meet some requests, or says what is in the way. */
public final class Resolver {
  private final Solver solver;
  private final Logic logic;
  private final Rules<String> rules;

  private Resolver(Solver solver) {
    this.solver = solver;
    logic = Logic.of(solver);
    rules = Rules.of(logic);
    versions("web", "web-1", "web-2");
    versions("json", "json-1", "json-2");
    needs("web-1", "json-1");
    needs("web-2", "json-2");
    needs("web-2", "tls-1");
    needs("report-1", "json-2");
    needs("legacy-1", "json-1");
  }

  /** Resolves three sets of requests against one repository. */
  public static void main(String[] args) {
    try (Solver solver = Solver.create()) {
      Resolver resolver = new Resolver(solver);
      resolver.resolve("web");
      resolver.resolve("web", "report");
      resolver.resolve("web", "report", "legacy");
    }
  }

  private void versions(String name, String... versions) {
    rules.add("one version of " + name, Sum.count(variables(versions)).atMost(1));
  }

  private void needs(String dependant, String... alternatives) {
    Formula rule = Formula.variable(dependant).implies(Formula.anyOf(variables(alternatives)));
    rules.add(dependant + " needs " + String.join(" or ", alternatives), rule);
  }

  private void resolve(String... requests) {
    solver.push();
    for (String request : requests) {
      String[] versions =
          logic.names().keySet().stream()
              .filter(version -> version.startsWith(request + "-"))
              .toArray(String[]::new);
      rules.add("you want " + request, Formula.anyOf(variables(versions)));
    }
    if (solver.solve().isSatisfiable()) {
      System.out.println("install: " + fewest());
    } else {
      System.out.println("conflict: " + rules.conflict(Limits.none()).value().orElseThrow());
      System.out.println("give up: " + rules.repair(Limits.none()).value().orElseThrow());
    }
    solver.pop();
  }

  /** Asks for fewer packages than the last answer had, until there is none. */
  private List<String> fewest() {
    Sum size = Sum.count(logic.names().keySet().stream().map(Formula::variable).toList());
    List<String> best;
    do {
      Model model = solver.solve().model();
      best = logic.names().keySet().stream().filter(v -> model.isTrue(logic.literal(v))).toList();
      logic.add(size.atMost(best.size() - 1L));
    } while (solver.solve().isSatisfiable());
    return best;
  }

  private static List<Formula> variables(String... names) {
    return Arrays.stream(names).map(Formula::variable).toList();
  }
}
