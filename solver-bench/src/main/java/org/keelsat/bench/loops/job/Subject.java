package org.keelsat.bench.loops.job;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.Solver;
import org.keelsat.bench.driver.Driver;
import org.keelsat.logic.Logic;
import org.keelsat.query.Rules;

/** The solver that a loop talks to, whichever it is. Counts the rounds, and can check models. */
public final class Subject {
  private final Driver driver;
  private final @Nullable Solver keelsat;
  private @Nullable ModelCheck check;
  private @Nullable Rules<Integer> rules;
  private Runnable afterRound = () -> {};
  private long rounds;

  private Subject(Driver driver, @Nullable Solver keelsat) {
    this.driver = driver;
    this.keelsat = keelsat;
  }

  public static Subject of(Solver keelsat) {
    return new Subject(Driver.of(keelsat), keelsat);
  }

  public static Subject of(Driver peer) {
    return new Subject(peer, null);
  }

  /** Checks models from now on. No clause may have been added. */
  public Subject checkingModels() {
    check = new ModelCheck();
    return this;
  }

  public Subject afterEachRound(Runnable action) {
    afterRound = action;
    return this;
  }

  public long rounds() {
    return rounds;
  }

  /** Returns KeelSAT's ticks, and 0 for a peer. */
  public long ticks() {
    return keelsat == null ? 0 : keelsat.statistics().ticks();
  }

  /** Returns the solver itself, for the calls that no peer has. */
  public Solver keelsat() {
    return Objects.requireNonNull(keelsat, "only KeelSAT can run this loop");
  }

  /** Returns KeelSAT's one set of labelled rules. */
  Rules<Integer> rules() {
    if (rules == null) {
      rules = Rules.of(Logic.of(keelsat()));
    }
    return rules;
  }

  void declare(int variables) {
    driver.declare(variables);
  }

  void load(int variables, List<int[]> clauses) {
    declare(variables);
    clauses.forEach(this::add);
  }

  /** Adds a clause, whose array must not change afterwards. */
  void add(int... clause) {
    driver.add(clause);
    if (check != null) {
      check.add(clause);
    }
  }

  void addAtMost(int bound, int[] literals) {
    driver.addAtMost(bound, literals);
    if (check != null) {
      check.addAtMost(bound, literals);
    }
  }

  void push() {
    driver.push();
    if (check != null) {
      check.push();
    }
  }

  void pop() {
    driver.pop();
    if (check != null) {
      check.pop();
    }
  }

  boolean solve(int... assumptions) {
    boolean satisfiable = driver.solve(assumptions);
    if (satisfiable && check != null) {
      check.onModel(assumptions, this::holds);
    }
    endRound();
    return satisfiable;
  }

  /** Solves a formula that is known to have a model under the assumptions. */
  void findModel(int... assumptions) {
    WrongAnswer.unless(solve(assumptions), "no model, though there is one");
  }

  boolean holds(int literal) {
    return driver.isTrue(Math.abs(literal)) == (literal > 0);
  }

  /** Counts a question that went straight to {@link #keelsat}. */
  void endRound() {
    rounds++;
    afterRound.run();
  }
}
