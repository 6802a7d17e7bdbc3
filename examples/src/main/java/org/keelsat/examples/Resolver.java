package org.keelsat.examples;

import java.util.Arrays;
import java.util.List;
import org.keelsat.Limits;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Solver;
import org.keelsat.local.Optimizer;
import org.keelsat.local.Optimum;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Sum;
import org.keelsat.query.Rules;

/** Picks the fewest and then the newest packages for some requests, or says what is in the way. */
public final class Resolver {
  private final Solver solver;
  private final Logic logic;
  private final Rules<String> rules;

  /** How many releases the installed versions are behind. */
  private Sum age = Sum.count();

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

  /** Resolves four sets of requests against one repository. */
  public static void main(String[] args) {
    try (Solver solver = Solver.create()) {
      Resolver resolver = new Resolver(solver);
      resolver.resolve("json");
      resolver.resolve("web");
      resolver.resolve("web", "report");
      resolver.resolve("web", "report", "legacy");
    }
  }

  /** Takes the versions from the oldest. */
  private void versions(String name, String... versions) {
    rules.add("one version of " + name, Sum.count(variables(versions)).atMost(1));
    for (int i = 0; i < versions.length; i++) {
      age = age.plus(versions.length - 1L - i, Formula.variable(versions[i]));
    }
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
    Sum size = Sum.count(logic.names().keySet().stream().map(Formula::variable).toList());
    Optimum best = Optimizer.of(logic).minimize(Request.of(), size, age);
    if (best.hasModel()) {
      System.out.println("install: " + installed(best.model()));
    } else {
      System.out.println("conflict: " + rules.conflict(Limits.none()).value().orElseThrow());
      System.out.println("give up: " + rules.repair(Limits.none()).value().orElseThrow());
    }
    solver.pop();
  }

  private List<String> installed(Model model) {
    return logic.names().keySet().stream().filter(v -> model.isTrue(logic.literal(v))).toList();
  }

  private static List<Formula> variables(String... names) {
    return Arrays.stream(names).map(Formula::variable).toList();
  }
}
