package org.keelsat.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keelsat.SolverConfig;
import org.keelsat.core.store.Assignment;
import org.keelsat.core.store.ClauseStore;
import org.keelsat.spi.BranchingHeuristic;
import org.keelsat.spi.Conflict;
import org.keelsat.spi.DeletionPolicy;
import org.keelsat.spi.HintGenerator;
import org.keelsat.spi.IntSlice;
import org.keelsat.spi.PhaseSelector;
import org.keelsat.spi.Preset;
import org.keelsat.spi.Renumbering;
import org.keelsat.spi.RestartPolicy;
import org.keelsat.spi.Strategy;
import org.keelsat.spi.StrategyFactory;

/**
 * One solver's strategies: passes events to those of the active mode, and checks their answers.
 * Each role has call sites of its own, so that the JIT sees few classes at each.
 */
final class Strategies {
  private static final int[] NO_HINT = {};
  private static final int MOST_SCORES = 16;

  private record Mode(BranchingHeuristic branching, RestartPolicy restart, PhaseSelector phase) {}

  private record Leading(Renumbering whole, int oldCount) implements Renumbering {
    @Override
    public int newVariable(int oldVariable) {
      return whole.newVariable(oldVariable);
    }
  }

  private final Assignment assignment;
  private final View view;
  private final List<Strategy> all = new ArrayList<>();
  private final Mode[] modes;
  private final List<String> modeNames;
  private final DeletionPolicy deletion;
  private final @Nullable HintGenerator generator;
  private Mode active;
  private int activeIndex;

  /**
   * The stretch of {@link #all} that only later modes use, while it has heard of no variables.
   * Short calls never need it.
   */
  private int asleepFrom;

  private int asleepTo;

  Strategies(ClauseStore store, SolverConfig config, Preset preset) {
    assignment = store.assignment;
    view = new View(store, config.seed());
    deletion = create(config.deletion().orElse(preset.deletion()));
    store.arena.keepScores(scoresOf(deletion));
    modeNames = preset.modeNames();
    List<Preset.Mode> factories = modesOf(config, preset);
    modes = new Mode[factories.size()];
    modes[0] = createMode(factories, 0);
    asleepFrom = all.size();
    for (int i = 1; i < modes.length; i++) {
      modes[i] = createMode(factories, i);
    }
    asleepTo = all.size();
    active = modes[0];
    generator = config.hints().map(this::create).orElse(null);
  }

  int modeCount() {
    return modes.length;
  }

  int modeIndex() {
    return activeIndex;
  }

  String modeName() {
    return modeNames.get(activeIndex);
  }

  RestartPolicy restart() {
    return active.restart;
  }

  PhaseSelector phase() {
    return active.phase;
  }

  DeletionPolicy deletion() {
    return deletion;
  }

  int pickVariable() {
    int variable = active.branching.pickVariable();
    if (variable < 0 || variable >= assignment.variableCount() || !assignment.isFree(variable)) {
      throw new IllegalStateException(
          active.branching.getClass().getName()
              + " picked variable "
              + variable
              + ", which is not a free one from 0 to "
              + (assignment.variableCount() - 1));
    }
    return variable;
  }

  /** Returns the generator's hint, which is empty for none. */
  int[] proposeHint() {
    if (generator == null) {
      return NO_HINT;
    }
    int[] hint = generator.proposeHint();
    if (hint == null) {
      throw new IllegalStateException(generator.getClass().getName() + " proposed null as a hint");
    }
    for (int literal : hint) {
      if (literal < 0 || literal >> 1 >= view.variableCount()) {
        throw new IllegalStateException(
            generator.getClass().getName()
                + " proposed literal "
                + literal
                + ", which is not one from 0 to "
                + (2L * view.variableCount() - 1));
      }
    }
    return hint;
  }

  boolean outranks(int variable, int other) {
    return active.branching.outranks(variable, other);
  }

  void enterMode(int index) {
    wakeAll();
    Mode before = active;
    activeIndex = index;
    active = modes[activeIndex];
    for (Strategy strategy : all) {
      strategy.onModeSwitch(index);
    }
    activate(before.branching, active.branching);
    activate(before.restart, active.restart);
    activate(before.phase, active.phase);
  }

  void announceNewVariables() {
    int first = view.variableCount();
    if (first < assignment.variableCount()) {
      view.showNewVariables();
      for (int i = 0; i < all.size(); i++) {
        if (i < asleepFrom || i >= asleepTo) {
          all.get(i).onVariablesAdded(first);
        }
      }
    }
  }

  /** Tells the later modes of the variables announced so far. It must precede a renumbering. */
  void wakeAll() {
    while (asleepFrom < asleepTo) {
      Strategy strategy = all.get(asleepFrom++);
      if (view.variableCount() > 0) {
        strategy.onVariablesAdded(0);
      }
    }
  }

  /** Variables that the same round has added come last, and are announced afterwards. */
  void onRenumber(Renumbering ofAll) {
    Renumbering renumbering = new Leading(ofAll, view.variableCount());
    view.renumber(renumbering);
    for (Strategy strategy : all) {
      strategy.onRenumber(renumbering);
    }
  }

  void onDecision(int literal) {
    active.branching.onDecision(literal);
    active.restart.onDecision(literal);
    active.phase.onDecision(literal);
    deletion.onDecision(literal);
    if (generator != null) {
      generator.onDecision(literal);
    }
  }

  void onConflict(Conflict conflict) {
    active.branching.onConflict(conflict);
    active.restart.onConflict(conflict);
    active.phase.onConflict(conflict);
    deletion.onConflict(conflict);
    if (generator != null) {
      generator.onConflict(conflict);
    }
  }

  void onBacktrack(IntSlice literals) {
    active.branching.onBacktrack(literals);
    active.restart.onBacktrack(literals);
    active.phase.onBacktrack(literals);
    deletion.onBacktrack(literals);
    if (generator != null) {
      generator.onBacktrack(literals);
    }
  }

  void onRestart() {
    active.branching.onRestart();
    active.restart.onRestart();
    active.phase.onRestart();
    deletion.onRestart();
    if (generator != null) {
      generator.onRestart();
    }
  }

  void addCounters(Map<String, Long> sums) {
    for (Strategy strategy : all) {
      strategy.counters().forEach((name, count) -> sums.merge(name, count, Long::sum));
    }
  }

  private static int scoresOf(DeletionPolicy policy) {
    int scores = policy.scoresPerClause();
    if (scores < 1 || scores > MOST_SCORES) {
      throw new IllegalStateException(
          policy.getClass().getName()
              + " asked for "
              + scores
              + " scores for each clause, which is not from 1 to "
              + MOST_SCORES);
    }
    return scores;
  }

  private static void activate(Strategy before, Strategy now) {
    if (now != before) {
      now.onActivate();
    }
  }

  private static List<Preset.Mode> modesOf(SolverConfig config, Preset preset) {
    if (config.branching().isEmpty() && config.restart().isEmpty() && config.phase().isEmpty()) {
      return preset.modes();
    }
    List<Preset.Mode> modes = new ArrayList<>();
    for (Preset.Mode mode : preset.modes()) {
      modes.add(
          new Preset.Mode(
              config.branching().orElse(mode.branching()),
              config.restart().orElse(mode.restart()),
              config.phase().orElse(mode.phase())));
    }
    return modes;
  }

  /** A factory that an earlier mode has too gives one strategy for both. */
  private Mode createMode(List<Preset.Mode> factories, int index) {
    Preset.Mode wanted = factories.get(index);
    BranchingHeuristic branching = null;
    RestartPolicy restart = null;
    PhaseSelector phase = null;
    for (int i = 0; i < index; i++) {
      Preset.Mode earlier = factories.get(i);
      branching = earlier.branching() == wanted.branching() ? modes[i].branching : branching;
      restart = earlier.restart() == wanted.restart() ? modes[i].restart : restart;
      phase = earlier.phase() == wanted.phase() ? modes[i].phase : phase;
    }
    return new Mode(
        branching != null ? branching : create(wanted.branching()),
        restart != null ? restart : create(wanted.restart()),
        phase != null ? phase : create(wanted.phase()));
  }

  private <T extends Strategy> T create(StrategyFactory<T> factory) {
    T strategy = factory.create(view);
    if (strategy == null) {
      throw new IllegalStateException(factory.getClass().getName() + " created no strategy");
    }
    all.add(strategy);
    return strategy;
  }
}
