package org.keelsat.lab.evolution;

import java.util.Arrays;
import org.keelsat.Limits;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.Job;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.experiment.WrongAnswerException;

/**
 * One evaluation: a candidate's runs on a sample, one after the other, until they are made or too
 * many were cut off (Bertels 4.1.2 and 4.2.2). A score is the candidate's total over the base's.
 */
final class Trial {
  /** The cut-off starts at this multiple of an instance's allowance, and falls to 1. */
  static final double FIRST_MULTIPLE = 3;

  final Candidate candidate;
  private final Plan plan;
  private final Configuration configuration;
  private final Baseline sample;
  private final double multiple;
  private final double[] costs;
  private int made;
  private int strikes;

  Trial(Candidate candidate, Plan plan, Baseline sample, double progress) {
    this.candidate = candidate;
    this.plan = plan;
    this.sample = sample;
    configuration = plan.configuration(candidate.formula());
    multiple = FIRST_MULTIPLE - (FIRST_MULTIPLE - 1) * progress;
    costs = new double[plan.objectives().size()];
  }

  boolean isOver() {
    return made == sample.cases().size() || strikes == plan.strikes();
  }

  Job nextJob() {
    Limits cutOff = Limits.ticks((long) Math.ceil(multiple * allowance(made, Objective.TICKS)));
    return new Job(
        configuration, sample.cases().get(made).instance(), plan.seed(), cutOff.and(plan.limits()));
  }

  void record(Row row) {
    WrongAnswerException.check(row, sample.cases().get(made).row());
    for (int i = 0; i < costs.length; i++) {
      Objective objective = plan.objectives().get(i);
      double most = penalty(made, objective);
      costs[i] += row.isSolved() ? Math.min(objective.of(row), most) : most;
    }
    strikes += row.isSolved() ? 0 : 1;
    made++;
  }

  /** Runs that were never made count as strikes. */
  double[] scores() {
    double[] scores = new double[costs.length];
    Arrays.setAll(scores, this::score);
    return scores;
  }

  private double score(int index) {
    Objective objective = plan.objectives().get(index);
    double cost = costs[index];
    for (int skipped = made; skipped < sample.cases().size(); skipped++) {
      cost += penalty(skipped, objective);
    }
    return cost / sample.total(objective);
  }

  /**
   * Bertels charges the cut-off itself. As that falls to the base's cost, a formula that solves
   * nothing would come to score as well as the base; so the charge stays where it began.
   */
  private double penalty(int index, Objective objective) {
    return FIRST_MULTIPLE * allowance(index, objective);
  }

  /** No less than the sample's mean, since the base may have been lucky. */
  private double allowance(int index, Objective objective) {
    double mean = sample.total(objective) / sample.cases().size();
    return Math.max(mean, objective.of(sample.cases().get(index).row()));
  }
}
