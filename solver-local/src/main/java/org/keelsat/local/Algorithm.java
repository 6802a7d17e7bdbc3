package org.keelsat.local;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.keelsat.internal.io.SpecText;
import org.keelsat.local.minterm.MintermSearch;
import org.keelsat.local.problem.Incumbent;
import org.keelsat.local.problem.MaxSatJob;
import org.keelsat.local.walk.AdaptG2Wsat;
import org.keelsat.local.walk.ClauseWeighting;
import org.keelsat.local.walk.ProbSat;
import org.keelsat.local.walk.PxSat;
import org.keelsat.local.walk.Sparrow;
import org.keelsat.local.walk.ThreeSatProbSat;
import org.keelsat.local.walk.Walk;
import org.keelsat.local.walk.WalkSat;
import org.keelsat.local.walk.Walker;

/** The catalogue of algorithms, and one of them with its parameters checked. */
final class Algorithm {
  private enum Kind {
    DEFAULT("oll, linear, local search and branch and bound in turns; proves the optimum", ""),
    OLL("core-guided search alone; proves the optimum", ""),
    LINEAR("solution-improving search alone; proves the optimum of small instances", ""),
    WEIGHTING("local search with clause weights, for weighted and partial instances", ""),
    WALKSAT("WalkSAT; noise is the share of random flips", "noise", "0.5", 0, 1),
    PROBSAT("probSAT, for random formulas", ""),
    ADAPTG2WSAT("AdaptG2WSAT, which tunes its own noise", ""),
    SPARROW("Sparrow; smoothing is how often weights fall", "smoothing", "0.347", 0, 1),
    PXSAT("partition crossover after alpha stagnant flips a variable", "alpha", "1", 0.001, 1000),
    CMCF_LS("minterm search by votes; noise is the share of forcing moves", "noise", "0.3", 0, 1),
    GFORCE("minterm search by pairs of blocks that disagree", "noise", "0.3", 0, 1);

    final String about;

    /** The one numeric parameter; empty if there is none. */
    final String parameter;

    final String standard;
    final double least;
    final double most;

    Kind(String about, String parameter) {
      this(about, parameter, "", 0, 0);
    }

    Kind(String about, String parameter, String standard, double least, double most) {
      this.about = about;
      this.parameter = parameter;
      this.standard = standard;
      this.least = least;
      this.most = most;
    }

    String spelled() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean flips() {
      return compareTo(WEIGHTING) >= 0 && compareTo(SPARROW) <= 0;
    }

    Map<String, String> defaults() {
      Map<String, String> defaults = new LinkedHashMap<>();
      if (this == PXSAT) {
        defaults.put(BASE, "sparrow");
      }
      if (!parameter.isEmpty()) {
        defaults.put(parameter, standard);
      }
      return defaults;
    }
  }

  private static final String BASE = "base";
  private static final int LONGEST_TEXT = 200;

  private final Kind kind;
  private final double parameter;
  private final @Nullable Algorithm base;

  private Algorithm(Kind kind, Map<String, String> values) {
    this.kind = kind;
    String number = values.get(kind.parameter);
    parameter = number == null ? 0 : checkedNumber(number);
    String baseText = values.get(BASE);
    base = baseText == null ? null : parse(baseText);
    if (base != null && !base.kind.flips()) {
      throw new IllegalArgumentException(
          "pxsat: base must be one of " + names(/* onlyFlips= */ true) + ", not " + baseText);
    }
  }

  static Algorithm parse(String written) {
    if (written.strip().length() > LONGEST_TEXT) {
      throw new IllegalArgumentException(
          "an algorithm has at most " + LONGEST_TEXT + " characters");
    }
    SpecText text = SpecText.parse(written);
    for (Kind kind : Kind.values()) {
      if (kind.spelled().equals(text.name())) {
        Map<String, String> values = kind.defaults();
        values.putAll(text.valuesFor(List.copyOf(values.keySet())));
        return new Algorithm(kind, values);
      }
    }
    throw new IllegalArgumentException(
        "\"" + text.name() + "\" is no algorithm; choose from " + names(/* onlyFlips= */ false));
  }

  static Map<String, String> descriptions() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      String defaults = kind.defaults().toString().replace('{', '(').replace('}', ')');
      descriptions.put(kind.spelled() + (defaults.equals("()") ? "" : defaults), kind.about);
    }
    return Collections.unmodifiableMap(descriptions);
  }

  /** Returns, or throws {@code Stopped}, when the search is over. */
  void run(WcnfGround ground, Incumbent incumbent) {
    switch (kind) {
      case DEFAULT ->
          Combination.run(ground, incumbent, Combination.Pace.USUAL, /* isLoaded= */ false);
      case OLL -> ground.coreGuided().takeTurn(Long.MAX_VALUE);
      case LINEAR -> Combination.runAlone(ground.solutionImproving());
      default -> ground.localJob().ifPresent(this::runLocally);
    }
  }

  private void runLocally(MaxSatJob job) {
    if (kind == Kind.PROBSAT && ThreeSatProbSat.fits(job.problem())) {
      new ThreeSatProbSat(job).run();
    } else if (kind == Kind.CMCF_LS || kind == Kind.GFORCE) {
      new MintermSearch(job, kind == Kind.GFORCE, parameter).run();
    } else {
      new Walker(job, walk(job)).runAlone();
    }
  }

  private Walk walk(MaxSatJob job) {
    return switch (kind) {
      case WALKSAT -> new WalkSat(job, parameter);
      case PROBSAT -> new ProbSat(job);
      case ADAPTG2WSAT -> new AdaptG2Wsat(job);
      case SPARROW -> new Sparrow(job, parameter);
      case PXSAT -> new PxSat(job, Objects.requireNonNull(base).walk(job), parameter);
      default -> new ClauseWeighting(job);
    };
  }

  private double checkedNumber(String text) {
    try {
      double value = new BigDecimal(text).doubleValue();
      if (value >= kind.least && value <= kind.most) {
        return value;
      }
      throw new IllegalArgumentException(refusal(text));
    } catch (NumberFormatException noNumber) {
      throw new IllegalArgumentException(refusal(text), noNumber);
    }
  }

  private String refusal(String text) {
    return String.format(
        "%s: %s must be a number from %s to %s, not \"%s\"",
        kind.spelled(), kind.parameter, kind.least, kind.most, text);
  }

  private static String names(boolean onlyFlips) {
    List<String> names = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      if (kind.flips() || !onlyFlips) {
        names.add(kind.spelled());
      }
    }
    return String.join(", ", names);
  }
}
