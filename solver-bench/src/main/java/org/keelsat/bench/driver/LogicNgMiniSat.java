package org.keelsat.bench.driver;

import java.util.List;
import java.util.stream.IntStream;
import org.logicng.backbones.BackboneType;
import org.logicng.datastructures.Tristate;
import org.logicng.solvers.sat.MiniSat2Solver;
import org.logicng.solvers.sat.MiniSatConfig;

/** Opens LogicNG's own backbone computation to ints; its public form wants named variables. */
final class LogicNgMiniSat extends MiniSat2Solver {
  LogicNgMiniSat(MiniSatConfig config) {
    super(config);
  }

  int[] backbone() {
    if (solve(null) != Tristate.TRUE) {
      throw new IllegalStateException("the formula is unsatisfiable, so it has no backbone");
    }
    List<Integer> indices = IntStream.range(0, nVars()).boxed().toList();
    computingBackbone = true;
    initBackboneDS(indices);
    computeBackbone(indices, BackboneType.POSITIVE_AND_NEGATIVE, null);
    computingBackbone = false;
    return indices.stream()
        .filter(index -> backboneMap.get(index) != Tristate.UNDEF)
        .mapToInt(index -> backboneMap.get(index) == Tristate.TRUE ? index + 1 : -index - 1)
        .toArray();
  }
}
