package org.keelsat.bench.driver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.IcnfReader;

/** Makes a Java peer a solver of CNF and iCNF: {@code PeerMain PEER FILE}. It loads little. */
public final class PeerMain {
  private final Driver driver;
  private int variables;

  private PeerMain(String peer) {
    driver =
        switch (peer) {
          case "sat4j" -> new Sat4jDriver();
          case "logicng" -> LogicNgDriver.forOneHardCall();
          case "logicng-minisat" -> LogicNgDriver.forEasyCalls();
          default -> throw new IllegalArgumentException("no such peer: " + peer);
        };
  }

  public static void main(String[] args) throws IOException {
    PeerMain peer = new PeerMain(args[0]);
    int exitCode = 0;
    try (InputStream in = Files.newInputStream(Path.of(args[1]))) {
      IcnfReader queries = IcnfReader.of(in, args[1], Dimacs.WarningHandler.logging());
      while (queries.next()) {
        int[] assumptions = queries.assumptions();
        peer.load(queries.clauses(), assumptions);
        if (!queries.isIncremental()) {
          queries.next(); // Lets go of the parsed formula.
        }
        exitCode = peer.answer(assumptions);
      }
    }
    System.exit(exitCode);
  }

  private void load(Cnf clauses, int[] assumptions) {
    variables = Math.max(variables, clauses.variableCount());
    for (int assumption : assumptions) {
      variables = Math.max(variables, Math.abs(assumption));
    }
    driver.declare(variables);
    for (int i = 0; i < clauses.clauseCount(); i++) {
      driver.add(clauses.clause(i).toDimacs());
    }
  }

  private int answer(int[] assumptions) {
    if (!driver.solve(assumptions)) {
      System.out.println("s UNSATISFIABLE");
      return 20;
    }
    StringBuilder answer = new StringBuilder("s SATISFIABLE\nv");
    for (int variable = 1; variable <= variables; variable++) {
      answer.append(' ').append(driver.isTrue(variable) ? variable : -variable);
    }
    System.out.println(answer.append(" 0"));
    return 10;
  }
}
