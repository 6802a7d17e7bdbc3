package org.keelsat.query;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Request;
import org.keelsat.internal.encode.Guarding;
import org.keelsat.internal.encode.ScopedMap;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.internal.kernel.Premises;
import org.keelsat.logic.Formula;
import org.keelsat.logic.Logic;

/**
 * Constraints under labels of your own, which can say why there is no model.
 *
 * <pre>{@code
 * Rules<String> rules = Rules.of(logic);
 * rules.add("a motor needs a battery", motor.implies(battery));
 * rules.conflict(logic.literal(motor), logic.literal(battery.not())).value();
 * }</pre>
 *
 * <p>A rule holds in every solve and query, like any clause, until it is disabled or removed, or
 * its scope is popped. Each label costs every solve an assumption, so label only what you want
 * blamed. The solver's other constraints, and a request's assumptions and clauses, are never blamed
 * and never in a repair. Nor is a disabled rule. A request's phases and preferences play no part.
 *
 * <p>Answers list labels in the order they were first added. They are minimal, which need not be
 * smallest. The limits count for a whole question, which can be interrupted as a solve can, and
 * changes no clause. A partial list does what a whole one does but may not be minimal; a partial
 * answer without a list says nothing.
 *
 * @param <L> the labels, which are told apart by {@code equals} and {@code hashCode}
 */
public final class Rules<L> {
  private final Logic logic;
  private final ScopedMap<L> switches = new ScopedMap<>();

  private Rules(Logic logic) {
    this.logic = logic;
  }

  /** Starts with no rules, for the solver and the names of {@code logic}. */
  public static <L> Rules<L> of(Logic logic) {
    return new Rules<>(Objects.requireNonNull(logic, "logic"));
  }

  /**
   * Adds a rule, and returns this object. Rules with equal labels stand and fall together, so one
   * whose label is disabled starts disabled.
   */
  public Rules<L> add(L label, Formula rule) {
    Objects.requireNonNull(label, "label");
    guarding(logic).add(Objects.requireNonNull(rule, "rule"), kernel -> switchOf(kernel, label));
    return this;
  }

  /**
   * Makes a label's rules bind nothing until they are enabled, and returns this object. If they are
   * disabled already, it does nothing. No pop undoes this method or the next two.
   *
   * @throws IllegalArgumentException if no rule has the label
   */
  public Rules<L> disable(L label) {
    return change(label, (kernel, literal) -> kernel.setSwitch(literal, false));
  }

  /**
   * Makes a label's rules hold again, unless they do, and returns this object.
   *
   * @throws IllegalArgumentException if no rule has the label
   */
  public Rules<L> enable(L label) {
    return change(label, (kernel, literal) -> kernel.setSwitch(literal, true));
  }

  /**
   * Takes a label's rules back for good, and returns this object. The label is then free for
   * others. Their memory comes back in time, unless a proof is being written. Only a part that they
   * have shared with another rule or formula, as the same object, stays until its scope is popped.
   *
   * @throws IllegalArgumentException if no rule has the label
   */
  public Rules<L> remove(L label) {
    return change(
        label,
        (kernel, literal) -> {
          switches.remove(label);
          guarding(logic).remove(kernel, literal);
        });
  }

  /**
   * Returns the same labels for the rules in a {@linkplain Logic#copy copy} of this object's logic.
   *
   * @throws IllegalArgumentException if it is no such copy, or the constraints or scopes of either
   *     solver have changed since it was made
   */
  public Rules<L> copyFor(Logic copy) {
    if (!guarding(Objects.requireNonNull(copy, "copy")).isFreshCopyOf(guarding(logic))) {
      throw new IllegalArgumentException(
          "labels can only follow a copy() of their own logic, before either solver changes");
    }
    Rules<L> rules = new Rules<>(copy);
    rules.switches.copyFrom(switches);
    return rules;
  }

  /** Finds a conflict without assumptions or limits; see {@link #conflict(Limits, int...)}. */
  public Outcome<Optional<List<L>>> conflict() {
    return conflict(Request.of());
  }

  /** Finds a conflict without limits; see {@link #conflict(Limits, int...)}. */
  public Outcome<Optional<List<L>>> conflict(int... assumptions) {
    return conflict(Limits.none(), assumptions);
  }

  /** Finds a conflict without limits; see {@link #conflict(Limits, int...)}. */
  public Outcome<Optional<List<L>>> conflict(Literal... assumptions) {
    return conflict(Request.of(assumptions));
  }

  /** Finds a conflict under a request; see {@link #conflict(Limits, int...)}. */
  public Outcome<Optional<List<L>>> conflict(Request request) {
    return ask(request, MinimalConflict::find);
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
    return conflict(Explanations.request(limits, assumptions));
  }

  /** Finds a repair without assumptions or limits; see {@link #repair(Limits, int...)}. */
  public Outcome<Optional<List<L>>> repair() {
    return repair(Request.of());
  }

  /** Finds a repair without limits; see {@link #repair(Limits, int...)}. */
  public Outcome<Optional<List<L>>> repair(int... assumptions) {
    return repair(Limits.none(), assumptions);
  }

  /** Finds a repair without limits; see {@link #repair(Limits, int...)}. */
  public Outcome<Optional<List<L>>> repair(Literal... assumptions) {
    return repair(Request.of(assumptions));
  }

  /** Finds a repair under a request; see {@link #repair(Limits, int...)}. */
  public Outcome<Optional<List<L>>> repair(Request request) {
    return ask(request, MinimalRepair::find);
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
    return repair(Explanations.request(limits, assumptions));
  }

  /** Lists all minimal conflicts without assumptions; see {@link #conflicts(Request)}. */
  public Stream<List<L>> conflicts() {
    return conflicts(Request.of());
  }

  /**
   * Lists each list that {@link #conflict(Request)} could give exactly once, in no particular
   * order. There may be exponentially many, and the next one may take long even if it is the last.
   *
   * <p>The stream is lazy, needs no closing, and changes nothing. The solver may be asked other
   * things in between, but after a change of its constraints, rules or scopes the stream throws
   * {@link java.util.ConcurrentModificationException}. The limits count for each element. A limit,
   * an interrupt or a cancellation makes it throw {@link
   * java.util.concurrent.CancellationException}.
   */
  public Stream<List<L>> conflicts(Request request) {
    return list(request, SubsetMap.Kind.CONFLICTS);
  }

  /** Lists all minimal repairs without assumptions; see {@link #repairs(Request)}. */
  public Stream<List<L>> repairs() {
    return repairs(Request.of());
  }

  /**
   * Lists each list that {@link #repair(Request)} could give, as {@link #conflicts(Request)} does.
   */
  public Stream<List<L>> repairs(Request request) {
    return list(request, SubsetMap.Kind.REPAIRS);
  }

  private int switchOf(Kernel kernel, L label) {
    switches.dropPopped(kernel);
    if (switches.get(label) == 0) {
      switches.put(kernel, label, kernel.newSwitch());
    }
    return switches.get(label);
  }

  /** An unknown label is refused outside the call, which an exception would spoil. */
  private Rules<L> change(L label, ObjIntConsumer<Kernel> change) {
    Objects.requireNonNull(label, "label");
    boolean known =
        Kernel.call(
            logic.solver(),
            Limits.none(),
            kernel -> {
              switches.dropPopped(kernel);
              int literal = switches.get(label);
              if (literal != 0) {
                change.accept(kernel, literal);
              }
              return literal != 0;
            });
    if (!known) {
      throw new IllegalArgumentException("no rule has the label " + label);
    }
    return this;
  }

  private List<L> enabled(Kernel kernel) {
    switches.dropPopped(kernel);
    return switches.keys().stream().filter(label -> kernel.isOn(switches.get(label))).toList();
  }

  private int[] switchesOf(List<L> labels) {
    return labels.stream().mapToInt(switches::get).toArray();
  }

  private <T> T ask(Request request, BiFunction<Subsets, List<L>, T> question) {
    return Premises.call(
        logic.solver(),
        request,
        (kernel, premises) -> {
          List<L> labels = enabled(kernel);
          return question.apply(new Subsets(kernel, switchesOf(labels), premises), labels);
        });
  }

  private Stream<List<L>> list(Request request, SubsetMap.Kind kind) {
    Objects.requireNonNull(request, "request");
    return Kernel.call(
        logic.solver(),
        Limits.none(),
        kernel -> {
          List<L> labels = enabled(kernel);
          SubsetMap map =
              new SubsetMap(logic.solver(), request, switchesOf(labels), kernel.revision(), kind);
          return StreamSupport.stream(map, false)
              .map(chosen -> chosen.stream().mapToObj(labels::get).toList());
        });
  }

  @SuppressWarnings("unchecked") // Logic is sealed, and its one class guards formulas.
  private static Guarding<Formula> guarding(Logic logic) {
    return (Guarding<Formula>) logic;
  }
}
