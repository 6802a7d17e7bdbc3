package org.keelsat.lab.verify;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.keelsat.Model;
import org.keelsat.Solver;
import org.keelsat.lab.output.NamedOutput;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;
import org.keelsat.logic.Opb;
import org.keelsat.logic.Sum;

/** Evaluates a pseudo-Boolean problem as it was read. Its solver only numbers the names. */
final class PbChecker {
  private static final int LONGEST_SHOWN = 100;

  private PbChecker() {}

  static Verdict check(Opb problem, NamedOutput output) {
    Optional<String> flaw = output.flaw();
    if (flaw.isPresent()) {
      return Verdict.rejected(flaw.get());
    }
    try (Solver solver = Solver.create()) {
      Logic logic = Logic.of(solver);
      BitSet values = new BitSet();
      for (String name : problem.variables()) {
        Optional<Boolean> value = output.valueOf(name);
        if (value.isEmpty()) {
          return Verdict.rejected("the output gives no value for " + name);
        }
        values.set(logic.literal(name).variable(), value.get());
      }
      return check(problem, logic, literal -> values.get(Math.abs(literal)) == literal > 0, output);
    }
  }

  private static Verdict check(Opb problem, Logic logic, Model model, NamedOutput output) {
    List<Formula> constraints = problem.constraints();
    for (int index = 0; index < constraints.size(); index++) {
      if (!logic.isTrue(constraints.get(index), model)) {
        return Verdict.rejected(
            "constraint " + (index + 1) + " " + shown(constraints.get(index)) + " does not hold");
      }
    }
    String satisfied = "the model satisfies all " + constraints.size() + " constraints";
    Optional<Sum> objective = problem.objective();
    if (objective.isEmpty()) {
      return Verdict.accepted(satisfied);
    }
    BigInteger least = logic.value(objective.get(), model);
    BigInteger value = problem.isMaximizing() ? least.negate() : least;
    Optional<BigInteger> claim = output.claimedCost();
    if (claim.isPresent() && !claim.get().equals(value)) {
      return Verdict.rejected(
          "the model has the value " + value + ", but the output claims " + claim.get());
    }
    return Verdict.accepted(
        "%s and has the value %s%s; optimality is not checked"
            .formatted(satisfied, value, claim.isPresent() ? ", as claimed" : ""));
  }

  private static String shown(Formula constraint) {
    String text = constraint.toString();
    return text.length() <= LONGEST_SHOWN ? text : text.substring(0, LONGEST_SHOWN) + " ...)";
  }
}
