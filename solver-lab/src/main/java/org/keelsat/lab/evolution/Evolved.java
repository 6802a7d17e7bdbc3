package org.keelsat.lab.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keelsat.lab.experiment.Configuration;
import org.keelsat.lab.experiment.Results;
import org.keelsat.lab.experiment.Standing;
import org.keelsat.lab.support.Figures;

/** What an {@link Evolution} found, and how that does on instances it never saw. Immutable. */
public final class Evolved {
  static final String WINNER = "evolved";
  static final String DEFAULT = "default";

  private static final double SIGNIFICANCE = 0.05;

  private final List<Finalist> front;
  private final Configuration base;
  private final int evaluations;
  private final Results test;
  private final List<String> notices;

  Evolved(
      List<Finalist> front,
      Configuration base,
      int evaluations,
      Results test,
      List<String> notices) {
    this.front = front;
    this.base = base;
    this.evaluations = evaluations;
    this.test = test;
    this.notices = notices;
  }

  /** Returns the best heuristic by the first objective. The test had no part in choosing it. */
  public Heuristic winner() {
    return front.get(0).heuristic();
  }

  /** Returns the base with the winner in its role. */
  public Configuration configuration() {
    return winner().applyTo(base);
  }

  /** Returns the Pareto front, the winner first. With one objective it is the winner alone. */
  public List<Finalist> front() {
    return front;
  }

  /** Returns the number of formulas that were evaluated, those before a resume included. */
  public int evaluations() {
    return evaluations;
  }

  /**
   * Returns the experiment on the unseen instances: the winner, named {@code evolved}, then the
   * base if that is not the default, then {@code default}.
   */
  public Results test() {
    return test;
  }

  /**
   * Tells whether the winner beat the default in the test: with a lower PAR-2, on most instances,
   * and with p below 0.05, which takes at least six instances.
   */
  public boolean beatsDefault() {
    return beats(DEFAULT);
  }

  /** Returns the test's result in words: a sentence for the base, and one for the default. */
  public List<String> verdict() {
    return test.standings().stream().skip(1).map(this::against).toList();
  }

  /** Returns what a reader should know: instances that were left out, failures and warnings. */
  public List<String> notices() {
    return notices;
  }

  private String against(Standing rival) {
    String name = rival.configuration();
    double own = test.standings().get(0).par2();
    String judgement = own < rival.par2() ? "not shown to be better" : "no better";
    return ("The winner is " + (beats(name) ? "better" : judgement) + " than " + name)
        + (" on " + test.costs(name).length + " unseen instances: PAR-2 " + Figures.of(own))
        + (" against " + Figures.of(rival.par2()) + " " + test.unit())
        + (", p = " + Figures.probability(test.pValue(WINNER, name)) + ".");
  }

  private boolean beats(String rival) {
    double[] own = test.costs(WINNER);
    double[] other = test.costs(rival);
    int lead = IntStream.range(0, own.length).map(i -> Double.compare(other[i], own[i])).sum();
    return lead > 0
        && Arrays.stream(own).sum() < Arrays.stream(other).sum()
        && test.pValue(WINNER, rival) < SIGNIFICANCE;
  }
}
