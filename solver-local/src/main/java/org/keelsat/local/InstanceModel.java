package org.keelsat.local;

import java.util.stream.IntStream;
import org.keelsat.Cnf;
import org.keelsat.Model;
import org.keelsat.internal.kernel.ListedModel;

/** A model that lists all variables of an instance, also those that its search has not met. */
final class InstanceModel extends ListedModel {
  private final Wcnf instance;
  private final Model values;

  InstanceModel(Wcnf instance, Model values) {
    this.instance = instance;
    this.values = values;
  }

  @Override
  public boolean isTrue(int dimacsLiteral) {
    return values.isTrue(dimacsLiteral);
  }

  @Override
  protected int[] variables() {
    int[] named =
        IntStream.concat(variablesOf(instance.hardClauses()), variablesOf(instance.softClauses()))
            .distinct()
            .toArray();
    return declaredAndNamed(instance.variableCount(), named).toArray();
  }

  private static IntStream variablesOf(Cnf formula) {
    return IntStream.range(0, formula.clauseCount())
        .flatMap(clause -> IntStream.of(formula.clause(clause).toDimacs()))
        .map(Math::abs);
  }
}
