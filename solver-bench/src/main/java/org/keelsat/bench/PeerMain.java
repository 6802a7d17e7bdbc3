package org.keelsat.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;

/** Makes a Java peer a DIMACS solver: {@code PeerMain sat4j|logicng FILE}. It loads little. */
final class PeerMain {
  private PeerMain() {}

  public static void main(String[] args) throws IOException {
    Driver driver = args[0].equals("sat4j") ? new Sat4jDriver() : LogicNgDriver.forOneHardCall();
    int variables = load(driver, Path.of(args[1]));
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

  /** Returns the number of variables. The parsed formula is garbage afterwards. */
  private static int load(Driver driver, Path file) throws IOException {
    Cnf formula = Dimacs.read(file);
    driver.declare(formula.variableCount());
    for (int i = 0; i < formula.clauseCount(); i++) {
      driver.add(formula.clause(i).toDimacs());
    }
    return formula.variableCount();
  }
}
