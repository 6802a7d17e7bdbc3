package org.keelsat.query;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.internal.encode.Guarding;
import org.keelsat.internal.encode.ScopedMap;
import org.keelsat.internal.kernel.Checks;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;

/**
 * Constraints under labels of your own, which can say why there is no model.
 *
 * <pre>{@code
 * Rules<String> rules = Rules.of(logic);
 * rules.add("a motor needs a battery", motor.implies(battery));
 * rules.conflict(Limits.none(), logic.literal(motor), logic.literal(battery.not())).value();
 * }</pre>
 *
 * <p>A rule holds in every solve and query, like any clause, until its scope is popped. Each label
 * costs every solve an assumption, so label only what you want blamed. The solver's other
 * constraints, and a question's assumptions, are never blamed and never removed.
 *
 * <p>Answers list labels in the order they were first added. They are minimal, which need not be
 * smallest. The limits count for a whole question, which can be interrupted as a solve can, and
 * changes no clause. A partial list does what a whole one does but may not be minimal; a partial
 * answer without a list says nothing.
 *
 * @param <L> the labels, which are told apart by {@code equals} and {@code hashCode}
 */
public final class Rules<L> {
  private final Guarding<Formula> logic;
  private final ScopedMap<L> switches = new ScopedMap<>();

  private Rules(Guarding<Formula> logic) {
    this.logic = logic;
  }

  /** Starts with no rules, for the solver and the names of {@code logic}. */
  @SuppressWarnings("unchecked") // Logic is sealed, and its one class guards formulas.
  public static <L> Rules<L> of(Logic logic) {
    return new Rules<>((Guarding<Formula>) Objects.requireNonNull(logic, "logic"));
  }

  /** Adds a rule, and returns this object. Rules with equal labels stand and fall together. */
  public Rules<L> add(L label, Formula rule) {
    Objects.requireNonNull(label, "label");
    logic.add(Objects.requireNonNull(rule, "rule"), kernel -> switchOf(kernel, label));
    return this;
  }

  /** Finds a conflict without assumptions; see {@link #conflict(Limits, int...)}. */
  public Outcome<Optional<List<L>>> conflict(Limits limits) {
    return conflict(limits, new int[0]);
  }

  /** See {@link #conflict(Limits, int...)}. */
  public Outcome<Optional<List<L>>> conflict(Limits limits, Literal... assumptions) {
    return conflict(limits, Explanations.numbers(assumptions));
  }

  /**
   * Finds labels whose rules cannot hold together under the assumptions, but can if any one is left
   * out. There is no list if all rules can hold. It is empty if there is no model even without
   * them.
   *
   * @throws IllegalArgumentException if an assumption is 0 or {@code Integer.MIN_VALUE}
   */
  public Outcome<Optional<List<L>>> conflict(Limits limits, int... assumptions) {
    return ask(limits, assumptions, MinimalConflict::find);
  }

  /** Finds a repair without assumptions; see {@link #repair(Limits, int...)}. */
  public Outcome<Optional<List<L>>> repair(Limits limits) {
    return repair(limits, new int[0]);
  }

  /** See {@link #repair(Limits, int...)}. */
  public Outcome<Optional<List<L>>> repair(Limits limits, Literal... assumptions) {
    return repair(limits, Explanations.numbers(assumptions));
  }

  /**
   * Finds labels without whose rules there is a model under the assumptions, but none if any one is
   * put back. The list is empty if all rules can hold. There is none if there is no model even
   * without them.
   *
   * @throws IllegalArgumentException if an assumption is 0 or {@code Integer.MIN_VALUE}
   */
  public Outcome<Optional<List<L>>> repair(Limits limits, int... assumptions) {
    return ask(limits, assumptions, MinimalRepair::find);
  }

  private int switchOf(Kernel kernel, L label) {
    switches.dropPopped(kernel);
    if (switches.get(label) == 0) {
      switches.put(kernel, label, kernel.newSwitch());
    }
    return switches.get(label);
  }

  private <T> T ask(Limits limits, int[] assumptions, BiFunction<Subsets, List<L>, T> question) {
    Checks.literals(assumptions, "assumptions");
    return Kernel.call(
        logic.solver(),
        limits,
        kernel -> {
          switches.dropPopped(kernel);
          List<L> labels = switches.keys();
          int[] candidates = labels.stream().mapToInt(switches::get).toArray();
          return question.apply(
              new Subsets(kernel, candidates, kernel.literals(assumptions)), labels);
        });
  }
}
