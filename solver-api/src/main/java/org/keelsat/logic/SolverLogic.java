package org.keelsat.logic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Solver;
import org.keelsat.internal.encode.Guarding;
import org.keelsat.internal.encode.Linearizing;
import org.keelsat.internal.kernel.Kernel;
import org.keelsat.logic.Formula.Kind;

/** The names and helpers that a {@link Logic} keeps for its solver. */
final class SolverLogic implements Logic, Guarding<Formula>, Linearizing<Sum> {
  private final Solver solver;
  private final Map<String, Literal> literals = new LinkedHashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final PartHelpers helpers = new PartHelpers();

  /** These stand for this object and its original, and keep neither alive. */
  private final Object identity = new Object();

  private @Nullable Origin origin;
  private @Nullable Object notes;

  private record Origin(Object identity, long revision, long ownRevision) {}

  SolverLogic(Solver solver) {
    this.solver = Objects.requireNonNull(solver, "solver");
  }

  @Override
  public Logic add(Formula formula) {
    add(formula, kernel -> Kernel.NO_OWNER);
    return this;
  }

  @Override
  public void add(Formula formula, ToIntFunction<Kernel> owner) {
    declareNames(formula);
    inKernel(kernel -> translation(kernel).require(formula, owner.applyAsInt(kernel)));
  }

  @Override
  public void remove(Kernel kernel, int owner) {
    helpers.dropPopped(kernel);
    helpers.release(owner);
    kernel.remove(owner);
  }

  @Override
  public Optional<Literal> find(String name) {
    return Optional.ofNullable(literals.get(Objects.requireNonNull(name, "name")));
  }

  @Override
  public boolean isTrue(Formula formula, Model model) {
    return Evaluation.of(formula, valuesIn(model));
  }

  @Override
  public BigInteger value(Sum sum, Model model) {
    return Evaluation.of(sum, valuesIn(model));
  }

  private Predicate<Formula> valuesIn(Model model) {
    Objects.requireNonNull(model, "model");
    return variable ->
        variable.kind == Kind.NAME
            ? find((String) variable.detail).filter(model::isTrue).isPresent()
            : model.isTrue((Integer) variable.detail);
  }

  @Override
  public void declare(List<Sum> sums, Request request) {
    // A new name must not take a number of the request's.
    declareNumbers(request.assumptions());
    declareNumbers(request.phases());
    declareNumbers(request.preferences());
    request.clauses().forEach(clause -> declareNumbers(clause.toDimacs()));
    declareNames(Formula.allOf(sums.stream().map(Sum::listed).toList()));
  }

  @Override
  public List<Linear> linearize(Kernel kernel, List<Sum> sums, int guard) {
    Translation translation = translation(kernel);
    return sums.stream().map(sum -> translation.linearize(sum, guard)).toList();
  }

  @Override
  public <T> T notes(Class<T> type, Supplier<T> first) {
    if (notes == null) {
      notes = first.get();
    }
    return type.cast(notes);
  }

  @Override
  public Logic copy() {
    SolverLogic copy = new SolverLogic(solver.copy());
    copy.literals.putAll(literals);
    copy.names.putAll(names);
    copy.helpers.copyFrom(helpers);
    copy.origin = new Origin(identity, revision(), copy.revision());
    return copy;
  }

  @Override
  public boolean isFreshCopyOf(Guarding<Formula> other) {
    return other instanceof SolverLogic original
        && new Origin(original.identity, original.revision(), revision()).equals(origin);
  }

  @Override
  public Literal literal(String name) {
    Literal literal = literals.get(Objects.requireNonNull(name, "name"));
    if (literal == null) {
      literal = solver.newVariable();
      literals.put(name, literal);
      names.put(literal.variable(), name);
    }
    return literal;
  }

  @Override
  public Literal literal(Formula formula) {
    declareNumbers(declareNames(formula));
    Signed signed = Signed.of(formula, true);
    if (signed.isVariable()) {
      int variable = variableOf(signed.formula());
      return Literal.of(signed.positive() ? variable : -variable);
    }
    Literal literal = solver.newVariable();
    inKernel(kernel -> translation(kernel).equate(formula, kernel.literal(literal.toDimacs())));
    return literal;
  }

  @Override
  public Formula formula(Literal literal) {
    String name = names.get(literal.variable());
    if (name == null) {
      return Formula.of(literal);
    }
    return literal.isPositive() ? Formula.variable(name) : Formula.variable(name).not();
  }

  @Override
  public Map<String, Literal> names() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(literals));
  }

  @Override
  public Solver solver() {
    return solver;
  }

  /**
   * Gives a formula's new names variables that differ from its numbered ones, and returns those.
   * Parts that have a helper were seen before.
   */
  private int[] declareNames(Formula root) {
    Set<String> newNames = new LinkedHashSet<>();
    IntStream.Builder numbers = IntStream.builder();
    Set<Formula> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Formula> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Formula formula = pending.pop();
      if (formula.kind == Kind.NUMBER) {
        numbers.add((Integer) formula.detail);
      } else if (formula.kind == Kind.NAME) {
        String name = (String) formula.detail;
        if (!literals.containsKey(name)) {
          newNames.add(name);
        }
      } else if (!helpers.hasShared(formula) && seen.add(formula)) {
        for (int i = formula.parts.size() - 1; i >= 0; i--) {
          pending.push(formula.parts.get(i));
        }
      }
    }
    int[] numbered = numbers.build().toArray();
    if (!newNames.isEmpty()) {
      declareNumbers(numbered);
      newNames.forEach(this::literal);
    }
    return numbered;
  }

  private long revision() {
    return Kernel.call(solver, Limits.none(), Kernel::revision);
  }

  private void declareNumbers(int[] variables) {
    inKernel(kernel -> kernel.literals(variables));
  }

  private int variableOf(Formula variable) {
    return variable.kind == Kind.NAME
        ? literal((String) variable.detail).variable()
        : (Integer) variable.detail;
  }

  private Translation translation(Kernel kernel) {
    return new Translation(kernel, helpers, this::variableOf);
  }

  private void inKernel(Consumer<Kernel> work) {
    Kernel.call(
        solver,
        Limits.none(),
        kernel -> {
          work.accept(kernel);
          return this;
        });
  }
}
