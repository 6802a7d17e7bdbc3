package org.keelsat.heuristics.forest;

import java.util.ArrayList;
import java.util.List;
import org.keelsat.Cnf;

/**
 * The features of Moon's section 5.3.1. Stored models depend on every definition here, sampling
 * included, so a change needs a new version of {@link ForestText}.
 */
public final class Features {
  /** The features of sizes and of the variable-clause graph, which come first. */
  public static final int CHEAP = 13;

  /** Those, and the ten of the variable graph. */
  public static final int ALL = 23;

  public static final List<String> NAMES = names();

  private Features() {}

  /** Returns the first {@link #CHEAP} features or {@link #ALL}. Each is finite. */
  public static double[] of(Cnf formula, boolean all) {
    Incidence incidence = new Incidence(formula);
    Spread variables = new Spread(incidence.variableDegrees());
    Spread clauses = new Spread(incidence.clauseDegrees);
    double[] features = new double[all ? ALL : CHEAP];
    features[0] = clauses.count;
    features[1] = variables.count;
    features[2] = (double) variables.count / Math.max(1, clauses.count);
    variables.copyTo(features, 3, 1);
    clauses.copyTo(features, 8, 1);
    if (all) {
      VariableGraph graph = new VariableGraph(incidence);
      double thinning = (double) variables.count / Math.max(1, graph.vertices());
      new Spread(graph.sampleDegrees()).copyTo(features, 13, thinning);
      new Spread(graph.sampleEccentricities()).copyTo(features, 18, 1);
    }
    return features;
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>(List.of("clauses", "variables", "ratio"));
    for (String measure : List.of("occurrences", "length", "neighbours", "diameter")) {
      for (String figure : List.of("mean", "variation", "min", "max", "entropy")) {
        names.add(measure + "-" + figure);
      }
    }
    return List.copyOf(names);
  }
}
