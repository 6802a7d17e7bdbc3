package org.keelsat.bench.driver;

import java.io.IOException;
import java.nio.file.Path;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;

/** Makes a Java peer a solver of CNF: {@code PeerMain PEER FILE}. It loads little. */
public final class PeerMain {
  private PeerMain() {}

  public static void main(String[] args) throws IOException {
    Driver driver = Driver.forHardCalls(args[0]);
    int variables = load(Dimacs.read(Path.of(args[1])), driver);
    if (!driver.solve()) {
      System.out.println("s UNSATISFIABLE");
      System.exit(20);
    }
    StringBuilder answer = new StringBuilder("s SATISFIABLE\nv");
    for (int variable = 1; variable <= variables; variable++) {
      answer.append(' ').append(driver.isTrue(variable) ? variable : -variable);
    }
    System.out.println(answer.append(" 0"));
    System.exit(10);
  }

  /** Returns the number of variables, so that the formula can be let go. */
  private static int load(Cnf formula, Driver driver) {
    driver.declare(formula.variableCount());
    for (int i = 0; i < formula.clauseCount(); i++) {
      driver.add(formula.clause(i).toDimacs());
    }
    return formula.variableCount();
  }
}
