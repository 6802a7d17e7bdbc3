package org.keelsat.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Catalogue;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.Literals;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.SearchView;
import org.keelsat.spi.Strategy;
import org.keelsat.spi.StrategyFactory;
import org.keelsat.spi.VariableTable;

/**
 * A search that a test moves by hand, in the user's DIMACS numbers, and that sends the engine's
 * events. It propagates nothing.
 */
final class FakeSearch implements SearchView {
  static final Catalogue CATALOGUE = Catalogue.load();

  /** The user's number of each variable. */
  final List<Integer> users = new ArrayList<>();

  final List<int[]> clauses = new ArrayList<>();
  final List<Integer> trail = new ArrayList<>();
  boolean stopping;
  int scans;

  private final List<Strategy> strategies = new ArrayList<>();
  private final Map<Integer, Integer> indices = new HashMap<>();

  /** By true literal. */
  private final Map<Integer, Integer> levels = new HashMap<>();

  private final Map<Integer, int[]> reasons = new HashMap<>();
  private final Map<Integer, Boolean> saved = new HashMap<>();
  private final Random random;
  private boolean active = true;
  private int lastUser;
  private int level;
  private long version;
  private long conflicts;
  private long decisions;

  FakeSearch(long seed) {
    random = new Random(seed);
  }

  FakeSearch() {
    this(0);
  }

  <T extends Strategy> T create(StrategyFactory<T> factory) {
    T strategy = factory.create(this);
    strategies.add(strategy);
    return strategy;
  }

  <T extends Strategy> T create(Class<T> role, String text) {
    return create(CATALOGUE.factory(role, text));
  }

  BranchingHeuristic branching(String text) {
    return create(BranchingHeuristic.class, text);
  }

  PhaseSelector phase(String text) {
    return create(PhaseSelector.class, text);
  }

  FakeSearch variables(int count) {
    return variablesNamed(IntStream.rangeClosed(lastUser + 1, lastUser + count).toArray());
  }

  FakeSearch variablesNamed(int... numbers) {
    int first = users.size();
    for (int number : numbers) {
      indices.put(number, users.size());
      users.add(number);
      lastUser = Math.max(lastUser, number);
    }
    strategies.forEach(strategy -> strategy.onVariablesAdded(first));
    return this;
  }

  FakeSearch clause(int... literals) {
    clauses.add(literals);
    version++;
    return this;
  }

  FakeSearch decide(int... literals) {
    for (int literal : literals) {
      decisions++;
      assign(literal, ++level);
      tell(strategy -> strategy.onDecision(Literals.of(index(literal), literal > 0)));
    }
    return this;
  }

  FakeSearch assign(int literal, int atLevel, int... reason) {
    trail.add(literal);
    levels.put(literal, atLevel);
    reasons.put(Math.abs(literal), reason);
    return this;
  }

  /** Keeps the literals of lower levels wherever they stand, as chronological backtracking does. */
  FakeSearch backtrack(int target) {
    if (target == level) {
      return this;
    }
    int[] undone = trail.stream().filter(l -> levels.get(l) > target).mapToInt(l -> l).toArray();
    trail.removeIf(literal -> levels.get(literal) > target);
    for (int literal : undone) {
      levels.remove(literal);
      reasons.remove(Math.abs(literal));
      saved.put(Math.abs(literal), literal > 0);
    }
    level = target;
    tell(strategy -> strategy.onBacktrack(literals(undone)));
    return this;
  }

  /** The variables involved are those learned and those resolved. The whole trail is consistent. */
  FakeSearch conflict(int glue, int[] learned, int... resolved) {
    conflicts++;
    IntStream involved = IntStream.concat(Arrays.stream(learned), Arrays.stream(resolved));
    Conflict conflict =
        new Analysis(
            literals(learned), slice(involved.map(this::index).toArray()), glue, trail.size());
    tell(strategy -> strategy.onConflict(conflict));
    return this;
  }

  FakeSearch learn(int... clause) {
    return conflict(1, clause);
  }

  void restart() {
    backtrack(0);
    tell(Strategy::onRestart);
  }

  /** Makes moves in another mode, of which the strategies hear nothing. */
  void inAnotherMode(Runnable moves) {
    active = false;
    moves.run();
    active = true;
    tell(Strategy::onActivate);
  }

  /** At level 0, drops some of the user's variables, with their clauses, and renumbers the rest. */
  void drop(IntPredicate dropped) {
    List<Integer> before = List.copyOf(users);
    users.removeIf(dropped::test);
    trail.removeIf(literal -> dropped.test(Math.abs(literal)));
    clauses.removeIf(clause -> Arrays.stream(clause).map(Math::abs).anyMatch(dropped));
    indices.clear();
    users.forEach(user -> indices.put(user, indices.size()));
    version++;
    Renumbering renumbering =
        new Renumbering() {
          @Override
          public int oldCount() {
            return before.size();
          }

          @Override
          public int newVariable(int oldVariable) {
            return indices.getOrDefault(before.get(oldVariable), -1);
          }
        };
    strategies.forEach(strategy -> strategy.onRenumber(renumbering));
  }

  int pick(BranchingHeuristic heuristic) {
    return users.get(heuristic.pickVariable());
  }

  /** Decides what a heuristic picks until all have a value, undoes that, and returns the picks. */
  List<Integer> order(BranchingHeuristic heuristic) {
    int start = level;
    List<Integer> picks = new ArrayList<>();
    while (trail.size() < users.size()) {
      int pick = pick(heuristic);
      picks.add(pick);
      decide(pick);
    }
    backtrack(start);
    return picks;
  }

  /** Returns the literal that a selector would decide for each free variable. */
  List<Integer> signs(PhaseSelector selector) {
    return free().stream().map(user -> selector.pickValue(index(user)) ? user : -user).toList();
  }

  List<Integer> free() {
    return users.stream().filter(user -> valueOf(user) == 0).toList();
  }

  int index(int dimacs) {
    return indices.get(Math.abs(dimacs));
  }

  int valueOf(int dimacs) {
    return levels.containsKey(dimacs) ? 1 : levels.containsKey(-dimacs) ? -1 : 0;
  }

  static IntSlice slice(int... elements) {
    return new IntSlice() {
      @Override
      public int size() {
        return elements.length;
      }

      @Override
      public int get(int index) {
        return elements[index];
      }
    };
  }

  @Override
  public int variableCount() {
    return users.size();
  }

  @Override
  public int userVariable(int variable) {
    return users.get(variable);
  }

  @Override
  public boolean isFree(int variable) {
    return valueOf(users.get(variable)) == 0;
  }

  @Override
  public int value(int literal) {
    return valueOf(users.get(Literals.variable(literal))) * (Literals.isPositive(literal) ? 1 : -1);
  }

  @Override
  public boolean savedValue(int variable) {
    return saved.getOrDefault(users.get(variable), true);
  }

  @Override
  public int level(int variable) {
    int user = users.get(variable);
    return levels.get(user * valueOf(user));
  }

  @Override
  public int decisionLevel() {
    return level;
  }

  @Override
  public IntSlice trail() {
    return literals(trail.stream().mapToInt(literal -> literal).toArray());
  }

  @Override
  public IntSlice reason(int variable) {
    return literals(reasons.getOrDefault(users.get(variable), new int[0]));
  }

  @Override
  public void forEachClause(Consumer<IntSlice> visitor) {
    scans++;
    clauses.forEach(clause -> visitor.accept(literals(clause)));
  }

  @Override
  public long formulaVersion() {
    return version;
  }

  @Override
  public long conflicts() {
    return conflicts;
  }

  @Override
  public long decisions() {
    return decisions;
  }

  @Override
  public long ticks() {
    return decisions + conflicts;
  }

  @Override
  public int randomInt(int bound) {
    return random.nextInt(bound);
  }

  @Override
  public double randomDouble() {
    return random.nextDouble();
  }

  @Override
  public boolean shouldStop() {
    return stopping;
  }

  @Override
  public VariableTable newTable() {
    Map<Integer, Double> byUser = new HashMap<>();
    return new VariableTable() {
      @Override
      public double get(int variable) {
        return byUser.getOrDefault(users.get(variable), 0.0);
      }

      @Override
      public void set(int variable, double value) {
        byUser.put(users.get(variable), value);
      }
    };
  }

  private void tell(Consumer<Strategy> event) {
    if (active) {
      strategies.forEach(event);
    }
  }

  private IntSlice literals(int[] dimacs) {
    return slice(Arrays.stream(dimacs).map(l -> Literals.of(index(l), l > 0)).toArray());
  }

  private record Analysis(IntSlice learned, IntSlice involved, int glue, int consistentTrailSize)
      implements Conflict {}
}
