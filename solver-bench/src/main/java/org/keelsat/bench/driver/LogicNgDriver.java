package org.keelsat.bench.driver;

import java.util.ArrayDeque;
import java.util.Deque;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.solvers.sat.GlucoseConfig;
import org.logicng.solvers.sat.GlucoseSyrup;
import org.logicng.solvers.sat.MiniCard;
import org.logicng.solvers.sat.MiniSatConfig;
import org.logicng.solvers.sat.MiniSatStyleSolver;

/** LogicNG through its int interface, which spares it formula objects and variable names. */
final class LogicNgDriver implements Driver {
  // Its "incremental" mode serves saving and loading states, and costs clause deletion.
  // Assumptions work without it.
  private static final MiniSatConfig CONFIG = MiniSatConfig.builder().incremental(false).build();

  private final MiniSatStyleSolver solver;
  private final Deque<int[]> savedStates = new ArrayDeque<>();

  private LogicNgDriver(MiniSatStyleSolver solver) {
    this.solver = solver;
  }

  static Driver forOneHardCall() {
    return new LogicNgDriver(new GlucoseSyrup(CONFIG, GlucoseConfig.builder().build()));
  }

  static Driver forEasyCalls() {
    return new LogicNgDriver(new LogicNgMiniSat(CONFIG));
  }

  static Driver forScopes() {
    return new LogicNgDriver(new LogicNgMiniSat(MiniSatConfig.builder().incremental(true).build()));
  }

  static Driver forCounts() {
    return new LogicNgDriver(new MiniCard(CONFIG));
  }

  @Override
  public void declare(int count) {
    for (int i = solver.nVars(); i < count; i++) {
      solver.newVar(/* sign= */ !CONFIG.initialPhase(), /* dvar= */ true);
    }
  }

  @Override
  public void add(int[] clause) {
    solver.addClause(encode(clause), null);
  }

  @Override
  public void addAtMost(int bound, int[] literals) {
    ((MiniCard) solver).addAtMost(encode(literals), bound);
  }

  @Override
  public void push() {
    savedStates.push(solver.saveState());
  }

  @Override
  public void pop() {
    solver.loadState(savedStates.pop());
  }

  @Override
  public boolean solve(int... assumptions) {
    return solver.solve(null, encode(assumptions)) == Tristate.TRUE;
  }

  @Override
  public boolean isTrue(int variable) {
    return solver.model().get(variable - 1);
  }

  @Override
  public int[] backbone() {
    return ((LogicNgMiniSat) solver).backbone();
  }

  private static LNGIntVector encode(int[] literals) {
    LNGIntVector encoded = new LNGIntVector(literals.length);
    for (int literal : literals) {
      encoded.unsafePush(MiniSatStyleSolver.mkLit(Math.abs(literal) - 1, literal < 0));
    }
    return encoded;
  }
}
