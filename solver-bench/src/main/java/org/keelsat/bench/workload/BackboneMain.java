package org.keelsat.bench.workload;

import java.io.IOException;
import org.keelsat.bench.driver.Driver;

/** Finds a backbone once: {@code BackboneMain SOLVER FILE}. */
final class BackboneMain {
  private BackboneMain() {}

  public static void main(String[] args) throws IOException {
    Clauses formula = Clauses.read(args[1]);
    Driver driver = Driver.named(args[0]);

    long start = System.nanoTime();
    formula.addTo(driver);
    int[] backbone = driver.backbone();
    long nanos = System.nanoTime() - start;

    StringBuilder signs = new StringBuilder(".".repeat(formula.variables));
    for (int literal : backbone) {
      signs.setCharAt(Math.abs(literal) - 1, literal > 0 ? '+' : '-');
    }
    Clauses.printResult(nanos, signs, backbone.length);
  }
}
