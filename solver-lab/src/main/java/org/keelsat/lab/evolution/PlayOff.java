package org.keelsat.lab.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.keelsat.Limits;
import org.keelsat.lab.experiment.Experiment;
import org.keelsat.lab.experiment.Row;
import org.keelsat.lab.experiment.WrongAnswerException;

/** The best of a search on all training instances, since a score on a sample is partly luck. */
final class PlayOff {
  private static final int ENTRANTS = 6;

  private final Plan plan;
  private final Baseline baseline;
  private final List<Member> entrants;

  PlayOff(Plan plan, Baseline baseline, List<Member> bestFirst) {
    this.plan = plan;
    this.baseline = baseline;
    entrants = bestFirst.stream().limit(ENTRANTS).toList();
  }

  Experiment experiment() {
    return new Experiment(
        entrants.stream().map(member -> plan.configuration(member.formula)).toList(),
        baseline.instances(),
        Limits.ticks((long) penalty(Objective.TICKS)).and(plan.limits()));
  }

  /** Returns the Pareto front by the first objective, with the shortest of formulas that tie. */
  List<Finalist> front(List<Row> rows) {
    for (int i = 0; i < rows.size(); i++) {
      WrongAnswerException.check(rows.get(i), baseline.cases().get(i / entrants.size()).row());
    }
    List<Member> scored =
        IntStream.range(0, entrants.size())
            .mapToObj(entrant -> scored(entrant, rows))
            .sorted(Member.BEST_FIRST)
            .toList();
    List<Member> front = new ArrayList<>();
    for (Member member : Fronts.undominated(scored)) {
      if (front.stream().noneMatch(kept -> kept.isNowhereWorseThan(member))) {
        front.add(member);
      }
    }
    return front.stream().map(this::finalist).toList();
  }

  private Member scored(int entrant, List<Row> rows) {
    double[] scores = new double[plan.objectives().size()];
    for (int i = 0; i < scores.length; i++) {
      Objective objective = plan.objectives().get(i);
      double penalty = penalty(objective);
      for (int at = entrant; at < rows.size(); at += entrants.size()) {
        scores[i] += rows.get(at).isSolved() ? objective.of(rows.get(at)) : penalty;
      }
      scores[i] /= baseline.total(objective);
    }
    return new Member(entrants.get(entrant).formula, scores);
  }

  private double penalty(Objective objective) {
    return Trial.FIRST_MULTIPLE * baseline.greatest(objective);
  }

  private Finalist finalist(Member member) {
    List<Double> scores = IntStream.range(0, member.objectives()).mapToObj(member::score).toList();
    return new Finalist(new Heuristic(plan.role(), member.formula), scores);
  }
}
