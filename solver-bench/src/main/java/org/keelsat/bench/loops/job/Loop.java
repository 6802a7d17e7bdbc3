package org.keelsat.bench.loops.job;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.keelsat.bench.driver.Driver;

/** The loops, with their smaller size. The larger is ten times that. */
public enum Loop {
  BLOCKING(600, Growth.LINEAR, Needs.CLAUSES, Blocking::whole),
  PROJECTED_BLOCKING(400, Growth.LINEAR, Needs.CLAUSES, Blocking::projected),
  LAZY_CUTS(80, Growth.QUADRATIC, Needs.CLAUSES, KnightsTour::new),
  REFINEMENT(1_000, Growth.LINEAR, Needs.CLAUSES, Refinement::new),
  ACTIVATION(200, Growth.LINEAR, Needs.CLAUSES, TemporaryClauses::activated),
  SCOPES(300, Growth.LINEAR, Needs.SCOPES, TemporaryClauses::scoped),
  GROWING(15, Growth.LINEAR, Needs.CLAUSES, Unrolling::new),
  REDUNDANCY(50, Growth.QUADRATIC, Needs.CLAUSES, Redundancy::new),
  ENTAILMENT(100, Growth.QUADRATIC, Needs.CLAUSES, Entailment::new),
  ATOMIC_SETS(120, Growth.QUADRATIC, Needs.CLAUSES, AtomicSets::new),
  PAIRWISE(600, Growth.QUADRATIC, Needs.CLAUSES, PairwiseSample::new),
  LOWERING_BOUND(20, Growth.QUADRATIC, Needs.COUNTS, LoweringBound::new),
  REHINTING(50, Growth.LINEAR, Needs.KEELSAT, Rehinting::new),
  LIVE_HINT(1_000, Growth.LINEAR, Needs.KEELSAT, LiveHint::new),
  ONE_VALUE(2_000, Growth.LINEAR, Needs.KEELSAT, OneValue::new),
  PROPAGATION(2_000, Growth.LINEAR, Needs.KEELSAT, PropagationInScopes::new),
  NESTED_SCOPES(1_000, Growth.LINEAR, Needs.KEELSAT, NestedScopes::new),
  BACKBONE(1_000, Growth.LINEAR, Needs.KEELSAT, Backbone::new),
  RULE_CONFLICT(500, Growth.LINEAR, Needs.KEELSAT, RuleConflict::new),
  RULE_REPAIR(1_000, Growth.LINEAR, Needs.KEELSAT, RuleRepair::new),
  WIDE_CLAUSE(1_000, Growth.LINEAR, Needs.KEELSAT, WideClause::new),
  MAXSAT_CORES(500, Growth.LINEAR, Needs.MAXSAT, DisjointCores::new);

  /** Every generator works from this size on. */
  public static final int LEAST_SIZE = 10;

  /** A bound on how the input and output of the loop itself grow with its size. */
  private enum Growth {
    LINEAR,
    QUADRATIC
  }

  private enum Needs {
    CLAUSES,
    SCOPES,
    COUNTS,
    KEELSAT,
    MAXSAT
  }

  @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
  private final BiFunction<Integer, Random, Job> generator;

  private final int size;
  private final Growth growth;
  private final Needs needs;

  Loop(int size, Growth growth, Needs needs, BiFunction<Integer, Random, Job> generator) {
    this.size = size;
    this.growth = growth;
    this.needs = needs;
    this.generator = generator;
  }

  public int size() {
    return size;
  }

  /** Returns the instances with the seeds 1 to {@code count}. */
  public List<Job> instances(int size, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(seed -> generator.apply(size, new Random(seed)))
        .toList();
  }

  public boolean isQuadratic() {
    return growth == Growth.QUADRATIC;
  }

  public boolean suitsPeers() {
    return needs != Needs.KEELSAT && needs != Needs.MAXSAT;
  }

  /** A loop that makes its own solver has no variants, and shows neither ticks nor heap. */
  public boolean usesGivenSolver() {
    return needs != Needs.MAXSAT;
  }

  /** Returns a peer in the set-up that this loop needs. */
  public Driver peer(String name) {
    return switch (needs) {
      case SCOPES -> Driver.withScopes(name);
      case COUNTS -> Driver.withCounts(name);
      default -> Driver.named(name);
    };
  }
}
