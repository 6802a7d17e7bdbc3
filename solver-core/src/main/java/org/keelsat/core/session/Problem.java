package org.keelsat.core.session;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.ProofFormat;
import org.keelsat.Result;
import org.keelsat.SolverConfig;
import org.keelsat.core.proof.DratWriter;
import org.keelsat.core.simplify.Pace;
import org.keelsat.core.util.IntList;

/** What the user has built: variables by their numbers, clauses in their scopes, and an engine. */
final class Problem {
  final Engine engine;
  final UserVariables users;
  final Scopes scopes;

  private final SolverConfig config;
  private final Pace pace;
  private final IntList literals = new IntList();

  /** Set while a proof is written, which fixes the numbers that exports use. */
  private @Nullable ExportNumbers proofNumbers;

  Problem(SolverConfig config, Pace pace) {
    this.config = config;
    this.pace = pace;
    engine = new Engine(config, pace);
    users = new UserVariables(engine.formula);
    scopes = new Scopes(engine);
  }

  void add(int[] clause) {
    literals.clear();
    for (int literal : clause) {
      literals.add(users.externalLiteral(literal));
    }
    scopes.add(literals);
  }

  void add(Cnf cnf) {
    users.declareUpTo(cnf.declaredVariables());
    declareInOrder(cnf);
    for (int clause = 0; clause < cnf.clauseCount(); clause++) {
      add(cnf, clause);
    }
  }

  Result solve(int[] assumptions) {
    scopes.listAssumptions(literals, true);
    for (int literal : assumptions) {
      literals.add(users.externalLiteral(literal));
    }
    return engine.solve(literals, assumptions, users.index());
  }

  /** Builds the same problem again from the clauses as given, with the same external variables. */
  Problem copy() {
    Problem copy = new Problem(config, pace);
    copy.users.copyFrom(users);
    copy.scopes.copyFrom(scopes);
    return copy;
  }

  void writeProof(OutputStream out, ProofFormat format) {
    if (scopes.revision() > 0 || proofNumbers != null) {
      throw new IllegalStateException(
          "a proof must be started once, before the first clause or scope");
    }
    proofNumbers = new ExportNumbers(engine.formula.variables, users);
    engine.formula.proof.start(new DratWriter(out, format), proofNumbers);
  }

  ExportNumbers exportNumbers() {
    return proofNumbers != null ? proofNumbers : new ExportNumbers(engine.formula.variables, users);
  }

  private void add(Cnf cnf, int clause) {
    int size = cnf.clauseSize(clause);
    literals.resize(size);
    int[] items = literals.array();
    for (int i = 0; i != size; i++) {
      items[i] = users.externalLiteral(cnf.literal(clause, i));
    }
    scopes.add(literals);
  }

  /**
   * An encoder's numbering follows the problem's structure, which the first decisions profit by.
   */
  private void declareInOrder(Cnf cnf) {
    // A header that claims far more variables than clauses must cost no memory.
    int count = cnf.declaredVariables() / 4 <= cnf.clauseCount() ? cnf.declaredVariables() : 0;
    for (int number = 0; number < count; number++) {
      users.externalLiteral(number + 1);
    }
  }
}
