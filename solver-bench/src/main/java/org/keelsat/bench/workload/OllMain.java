package org.keelsat.bench.workload;

import java.io.IOException;
import java.nio.file.Path;
import org.keelsat.Cnf;
import org.keelsat.local.Wcnf;
import org.logicng.collections.LNGIntVector;
import org.logicng.solvers.maxsat.algorithms.MaxSAT;
import org.logicng.solvers.maxsat.algorithms.OLL;
import org.logicng.solvers.sat.MiniSatStyleSolver;

/** Makes LogicNG's OLL a MaxSAT solver, through its int API: {@code OllMain FILE}. */
final class OllMain {
  private OllMain() {}

  public static void main(String[] args) throws IOException {
    Wcnf instance = Wcnf.read(Path.of(args[0]));
    MaxSAT solver = load(instance);
    if (solver.search(null) == MaxSAT.MaxSATResult.UNSATISFIABLE) {
      System.out.println("s UNSATISFIABLE");
      System.exit(20);
    }
    StringBuilder answer = new StringBuilder("o " + solver.result() + "\ns OPTIMUM FOUND\nv ");
    for (int variable = 0; variable < instance.variableCount(); variable++) {
      answer.append(solver.model().get(variable) ? '1' : '0');
    }
    System.out.println(answer);
    System.exit(30);
  }

  private static MaxSAT load(Wcnf instance) {
    MaxSAT solver = new OLL();
    for (int variable = 0; variable < instance.variableCount(); variable++) {
      solver.newVar();
    }
    for (int clause = 0; clause < instance.hardClauses().clauseCount(); clause++) {
      solver.addHardClause(literals(instance.hardClauses(), clause));
    }
    long total = 0;
    for (int clause = 0; clause < instance.softClauses().clauseCount(); clause++) {
      total += instance.weight(clause);
      Clauses.exitUnless(total < Integer.MAX_VALUE, "LogicNG's weights must add up to an int");
      int weight = (int) instance.weight(clause);
      if (weight > 0) {
        solver.setCurrentWeight(weight);
        solver.updateSumWeights(weight);
        solver.addSoftClause(weight, literals(instance.softClauses(), clause));
      }
    }
    boolean unweighted = solver.currentWeight() == 1;
    solver.setProblemType(unweighted ? MaxSAT.ProblemType.UNWEIGHTED : MaxSAT.ProblemType.WEIGHTED);
    return solver;
  }

  private static LNGIntVector literals(Cnf formula, int clause) {
    LNGIntVector literals = new LNGIntVector(formula.clauseSize(clause));
    for (int position = 0; position < formula.clauseSize(clause); position++) {
      int literal = formula.literal(clause, position);
      literals.push(MiniSatStyleSolver.mkLit(Math.abs(literal) - 1, literal < 0));
    }
    return literals;
  }
}
