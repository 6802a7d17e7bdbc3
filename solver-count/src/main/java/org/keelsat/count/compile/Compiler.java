package org.keelsat.count.compile;

import static org.keelsat.spi.Literals.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.count.circuit.Circuit;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;
import org.keelsat.count.search.Activity;
import org.keelsat.count.search.Extender;
import org.keelsat.count.search.Propagation;

/**
 * Searches through all models, and records the search as a circuit. After each decision the formula
 * falls into components, of which each is compiled once (Thurley, 2006).
 *
 * <p>As in D4 (Lagniez and Marquis, 2017), a branch is entered only when it is known to have a
 * model. So all that lies outside the present component is satisfiable, and what a learned clause
 * implies within it follows from the component alone: no entry of the cache is ever too small. And
 * a component without a counted variable needs no further thought.
 */
public final class Compiler {
  private static final int CACHE_SHARE_DIVISOR = 3;
  private static final long MOST_CACHE_BYTES = 2L << 30;

  private final Problem problem;
  private final Budget budget;
  private final Propagation state;
  private final Extender extender;
  private final Splitter splitter;
  private final Branching branching;
  private final Cache cache;
  private final Circuit.Builder circuit;
  private final IntArrayList unchecked = new IntArrayList();

  /** A component that waits, with the variable to decide in it. */
  private record Task(Component component, int variable) {}

  /** One side of a decision. The nodes of its waiting components join its children one by one. */
  private record Branch(IntList literals, IntList free, IntList children, List<Task> waiting) {}

  /** A decision on the path. Its second side has the first one's node as its alternative. */
  private record Step(Task task, int literal, int alternative, Branch branch) {}

  private Compiler(Problem problem, boolean[] decidable, long cacheBytes, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    int variables = problem.constrained();
    state = new Propagation(problem.clauses(), variables, budget);
    Activity activity = new Activity(variables);
    extender = new Extender(problem, state, activity, budget);
    splitter = new Splitter(problem, state, budget);
    branching = new Branching(problem, decidable, splitter, activity, budget);
    cache = new Cache(cacheBytes);
    circuit = new Circuit.Builder(problem.variables(), budget);
  }

  /** Takes by variable whether it is counted or is defined by those that are. */
  public static Circuit compile(Problem problem, boolean[] decidable, Budget budget) {
    long cacheBytes = Math.min(MOST_CACHE_BYTES, budget.maxBytes() / CACHE_SHARE_DIVISOR);
    return compile(problem, decidable, cacheBytes, budget);
  }

  static Circuit compile(Problem problem, boolean[] decidable, long cacheBytes, Budget budget) {
    budget.claim(cacheBytes);
    Circuit circuit = new Compiler(problem, decidable, cacheBytes, budget).run();
    budget.release(cacheBytes);
    return circuit;
  }

  private Circuit run() {
    Branch root = branchOf(splitter.splitAll());
    for (Task task : root.waiting) {
      budget.claim(task.component.bytes());
      root.children.add(compile(task));
    }
    IntStream.range(problem.constrained(), problem.variables()).forEach(root.free::add);
    circuit.add(Circuit.NONE, root.literals, root.free, root.children);
    return circuit.build();
  }

  /** Returns a component's node. The path is a list, so its depth is no burden on the stack. */
  private int compile(Task top) {
    Deque<Step> path = new ArrayDeque<>();
    path.push(firstSide(top));
    while (true) {
      List<Task> waiting = path.element().branch.waiting;
      if (!waiting.isEmpty()) {
        path.push(firstSide(waiting.remove(waiting.size() - 1)));
        continue;
      }
      Step step = path.pop();
      int node = close(step);
      Step second = step.alternative == Circuit.NONE ? secondSide(step, node) : null;
      if (second != null) {
        path.push(second);
        continue;
      }
      cache.put(step.task.component.key(), node);
      budget.release(step.task.component.bytes());
      if (path.isEmpty()) {
        return node;
      }
      path.element().branch.children.add(node);
    }
  }

  /** The side of the component's known model needs no check. */
  private Step firstSide(Task task) {
    int literal = extender.modelLiteral(task.variable);
    boolean consistent = state.decide(literal);
    assert consistent : "a model has this literal";
    return enter(new Step(task, literal, Circuit.NONE, branchOf(splitter.split(task.component))));
  }

  /** Returns null if that side has no model. */
  private @Nullable Step secondSide(Step first, int alternative) {
    int level = state.level();
    int literal = not(first.literal);
    boolean satisfiable = extender.decide(literal);
    while (satisfiable) {
      int assigned = state.assigned();
      Branch branch = branchOf(splitter.split(first.task.component));
      satisfiable = extender.extend(unchecked);
      // If the check has found forced literals, the parts are smaller than was thought.
      if (satisfiable && state.assigned() == assigned) {
        return enter(new Step(first.task, literal, alternative, branch));
      }
    }
    state.backtrack(level);
    return null;
  }

  private Step enter(Step step) {
    for (Task waiting : step.branch.waiting) {
      budget.claim(waiting.component.bytes());
    }
    return step;
  }

  private int close(Step step) {
    state.backtrack(state.level() - 1);
    Branch branch = step.branch;
    return circuit.add(step.alternative, branch.literals, branch.free, branch.children);
  }

  /** Also lists the variables of the parts that the cache does not know to be satisfiable. */
  private Branch branchOf(Splitter.Parts parts) {
    Branch branch =
        new Branch(parts.literals(), parts.free(), new IntArrayList(), new ArrayList<>());
    unchecked.clear();
    for (Component component : parts.components()) {
      int node = cache.get(component.key());
      if (node != Cache.MISSING) {
        branch.children.add(node);
        continue;
      }
      unchecked.addElements(unchecked.size(), component.variables());
      int variable = branching.choose(component.variables());
      if (variable != Branching.NONE) {
        branch.waiting.add(new Task(component, variable));
      }
    }
    return branch;
  }
}
