package org.keelsat.bench.workload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import org.keelsat.local.Wcnf;
import org.sat4j.core.VecInt;
import org.sat4j.maxsat.SolverFactory;
import org.sat4j.maxsat.WeightedMaxSatDecorator;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.TimeoutException;

/** Runs Sat4j's default MaxSAT solver on any form of WCNF: {@code Sat4jMaxSatMain FILE}. */
final class Sat4jMaxSatMain {
  private Sat4jMaxSatMain() {}

  public static void main(String[] args) throws IOException, TimeoutException {
    Wcnf instance = Wcnf.read(Path.of(args[0]));
    WeightedMaxSatDecorator solver = new WeightedMaxSatDecorator(SolverFactory.newDefault());
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    boolean consistent = load(instance, solver);
    OptToPBSATAdapter optimizer = new OptToPBSATAdapter(new PseudoOptDecorator(solver));
    if (!consistent || !optimizer.isSatisfiable()) {
      System.out.println("s UNSATISFIABLE");
      System.exit(20);
    }
    Clauses.exitUnless(optimizer.isOptimal(), "Sat4j has given up");
    BitSet values = new BitSet();
    for (int literal : optimizer.model()) {
      values.set(Math.abs(literal), literal > 0);
    }
    StringBuilder answer = new StringBuilder("o ");
    answer.append(instance.bigCost(l -> values.get(Math.abs(l)) == l > 0).orElseThrow());
    answer.append("\ns OPTIMUM FOUND\nv ");
    for (int variable = 1; variable <= instance.variableCount(); variable++) {
      answer.append(values.get(variable) ? '1' : '0');
    }
    System.out.println(answer);
    System.exit(30);
  }

  /** Tells whether the hard clauses have no plain contradiction. */
  private static boolean load(Wcnf instance, WeightedMaxSatDecorator solver) {
    solver.newVar(instance.variableCount());
    try {
      for (int clause = 0; clause < instance.hardClauses().clauseCount(); clause++) {
        solver.addHardClause(new VecInt(instance.hardClauses().clause(clause).toDimacs()));
      }
      for (int clause = 0; clause < instance.softClauses().clauseCount(); clause++) {
        int[] literals = instance.softClauses().clause(clause).toDimacs();
        solver.addSoftClause(instance.bigWeight(clause), new VecInt(literals));
      }
      return true;
    } catch (ContradictionException contradiction) {
      return false;
    }
  }
}
