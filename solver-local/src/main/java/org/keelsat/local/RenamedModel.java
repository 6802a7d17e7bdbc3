package org.keelsat.local;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.function.UnaryOperator;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.internal.kernel.ListedModel;

/** A model in a kernel's numbering that no solver has found, shown in the user's numbers. */
final class RenamedModel extends ListedModel {
  private final Int2IntMap kernelVariables;
  private final int[] listed;
  private final Model values;

  private RenamedModel(Int2IntMap kernelVariables, int[] listed, Model values) {
    this.kernelVariables = kernelVariables;
    this.listed = listed;
    this.values = values;
  }

  /** Takes a snapshot of the numbers, which all its models share. */
  static UnaryOperator<Model> renamingOf(Kernel kernel) {
    Int2IntMap kernelVariables = new Int2IntOpenHashMap();
    for (int variable = 1; variable <= kernel.variableCount(); variable++) {
      kernelVariables.put(kernel.dimacs(variable), variable);
    }
    int[] listed =
        declaredAndNamed(kernel.declaredVariables(), kernel.namedVariables())
            .filter(number -> !kernel.isHidden(number))
            .toArray();
    return values -> new RenamedModel(kernelVariables, listed, values);
  }

  @Override
  public boolean isTrue(int dimacsLiteral) {
    int variable = kernelVariables.get(Literal.of(dimacsLiteral).variable());
    return (variable != 0 && values.isTrue(variable)) == (dimacsLiteral > 0);
  }

  @Override
  protected int[] variables() {
    return listed;
  }
}
