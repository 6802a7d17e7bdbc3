package org.keelsat.cli.optimize;

import java.io.PrintStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.keelsat.Model;
import org.keelsat.local.MaxSatResult;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;

/** A MaxSAT instance, whose values are printed as the MaxSAT Evaluation's string of bits. */
record MaxSatProblem(Wcnf instance, MaxSatSolver solver) implements Problem {
  private static final int CHUNK = 1 << 15;

  @Override
  public List<String> sizes() {
    return List.of(
        "variables " + instance.variableCount(),
        "hard clauses " + instance.hardClauses().clauseCount(),
        "soft clauses " + instance.softClauses().clauseCount());
  }

  @Override
  public boolean hasObjective() {
    return true;
  }

  @Override
  public Ending search(BiConsumer<BigInteger, Model> listener) {
    MaxSatResult result = solver.onBigImprovement(listener).solve(instance);
    return new Ending(result.status(), result.counters(), "lower bound " + result.bigLowerBound());
  }

  @Override
  public boolean confirms(BigInteger cost, Model model) {
    return instance.bigCost(model).equals(Optional.of(cost));
  }

  @Override
  public void printValues(Model model, PrintStream out) {
    out.print("v ");
    byte[] digits = new byte[CHUNK];
    int done = 0;
    while (done < instance.variableCount() && !out.checkError()) {
      int count = Math.min(CHUNK, instance.variableCount() - done);
      for (int i = 0; i < count; i++) {
        digits[i] = (byte) (model.isTrue(done + i + 1) ? '1' : '0');
      }
      out.write(digits, 0, count);
      done += count;
    }
    out.print("\n");
  }
}
