package org.keelsat.lab.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import org.keelsat.heuristics.evolved.EvolvedBranching;
import org.keelsat.heuristics.evolved.EvolvedDeletion;
import org.keelsat.heuristics.evolved.Expression;
import org.keelsat.heuristics.evolved.Symbol;

/** Writes {@link EvolvedBranching} or {@link EvolvedDeletion} out for one formula. */
final class JavaSource {
  private static final String BRANCHING =
      """
      import org.keelsat.spi.Conflict;
      import org.keelsat.spi.IntSlice;
      import org.keelsat.spi.ScoredBranching;
      import org.keelsat.spi.SearchView;

      // branching=evolved(#formula)
      public final class #name extends ScoredBranching {
        private double i;
        #fields

        public #name(SearchView search) {
          super(search);
        }

        @Override
        public void onConflict(Conflict conflict) {
          i++;
          #grow
          if (#large) {
            #shrink
            scaleScores(1 / #limit);
          }
          #halvings
          IntSlice variables = conflict.involved();
          search().charge(variables.size() / 2);
          for (int k = 0; k < variables.size(); k++) {
            double s = score(variables.get(k));
            double next = #expression;
            // An overflow gives the largest score of its sign, and setScore makes NaN 0.
            boolean overflow = Double.isInfinite(next);
            setScore(variables.get(k), overflow ? Math.copySign(Double.MAX_VALUE, next) : next);
          }
        }
      }
      """;

  private static final String DELETION =
      """
      import java.util.Arrays;
      import org.keelsat.spi.DeletionPolicy;
      import org.keelsat.spi.LearnedClauses;
      import org.keelsat.spi.SearchView;

      // deletion=evolved(#formula)
      public final class #name implements DeletionPolicy {
        private double i;
        #fields
        private long waited;
        private long rounds;

        public #name(SearchView search) {}

        @Override
        public void onUse(LearnedClauses clauses) {
          i++;
          waited++;
          #grow
          for (int k = 0; k < clauses.size(); k++) {
            double s = clauses.score(k);
            double lbd = clauses.glue(k) + 1;
            double next = #expression;
            double finite = Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, next));
            clauses.setScore(k, Double.isNaN(next) ? 0 : (float) finite);
          }
        }

        @Override
        public boolean shouldReduce(long conflicts, long reductions) {
          return isRoundDue() || #large;
        }

        @Override
        public void reduce(LearnedClauses clauses) {
          if (isRoundDue()) {
            deleteLowest(clauses);
            waited = 0;
            rounds++;
          }
          if (#large) {
            #shrink
            for (int k = 0; k < clauses.size(); k++) {
              clauses.setScore(k, (float) (clauses.score(k) * (1 / #limit)));
            }
          }
        }

        private boolean isRoundDue() {
          return waited >= #interval * Math.sqrt(rounds + 1.0);
        }

        private static void deleteLowest(LearnedClauses clauses) {
          // Each entry has a score's bits above a clause's index, and so sorts by score.
          long[] entries = new long[clauses.size()];
          int count = 0;
          for (int k = 0; k < clauses.size(); k++) {
            if (!clauses.isReason(k)) {
              entries[count++] = (long) Float.floatToIntBits(Math.max(0f, clauses.score(k))) << 32 | k;
            }
          }
          Arrays.sort(entries, 0, count);
          for (int rank = 0; rank < count; rank++) {
            int k = (int) entries[rank];
            if (rank < count / 2 || clauses.score(k) < 1.0 / clauses.size()) {
              clauses.delete(k);
            }
          }
        }
      }
      """;

  /** A template's statement that rescales, up to the brace with the same indent. */
  private static final Pattern RESCALING = Pattern.compile("(?ms)^    if \\(#large.*?^    }\n");

  private final Expression formula;

  /** By what each conflict multiplies the fields g0, g1 and so on. */
  private final double[] growths;

  private String source;

  private JavaSource(String template, Expression formula) {
    this.formula = formula;
    growths =
        formula.has(Symbol.INCREMENT)
            ? new double[] {1 / Symbol.MINISAT_DECAY}
            : formula.numbersOf(Symbol.POWER);
    source =
        growths.length > 0
            ? template
            : RESCALING.matcher(template).replaceAll("").replace(" || #large", "");
  }

  static String of(Heuristic.Role role, Expression formula, String className) {
    boolean branching = role == Heuristic.Role.BRANCHING;
    String template = branching ? BRANCHING : DELETION;
    int dot = className.lastIndexOf('.');
    String name = className.substring(dot + 1);
    if (!SourceVersion.isName(className) || !Character.isUpperCase(name.codePointAt(0))) {
      throw new IllegalArgumentException("\"" + className + "\" is no name for a Java class");
    } else if (template.matches("(?s).*[ (@.-]" + Pattern.quote(name) + "[.;\n].*")) {
      throw new IllegalArgumentException("the class needs another class that is named " + name);
    }
    double limit = branching ? EvolvedBranching.RESCALE_ABOVE : EvolvedDeletion.RESCALE_ABOVE;
    return (dot < 0 ? "" : "package " + className.substring(0, dot) + ";\n\n")
        + new JavaSource(template, formula).filled(name, limit);
  }

  private String filled(String name, double limit) {
    List<String> halvings = new ArrayList<>();
    for (double period : formula.numbersOf(Symbol.HALVED)) {
      halvings.add(
          "double half" + (int) period + " = (long) i % " + (int) period + " == 0 ? 0.5 : 1;");
    }
    lines("#halvings", halvings);
    lines("#fields", forEachIncrement("private double #g = 1;"));
    lines("#grow", forEachIncrement("#g *= #growth;"));
    lines("#shrink", forEachIncrement("#g *= 1 / #limit;"));
    return source
        .replace("#large", String.join(" || ", forEachIncrement("#g > #limit")))
        .replace("#limit", Double.toString(limit))
        .replace("#interval", Integer.toString(EvolvedDeletion.INTERVAL))
        .replace("#formula", formula.toString())
        .replace("#expression", formula.text(this::leaf))
        .replace("#name", name);
  }

  private List<String> forEachIncrement(String pattern) {
    return IntStream.range(0, growths.length)
        .mapToObj(k -> pattern.replace("#growth", "" + growths[k]).replace("#g", "g" + k))
        .toList();
  }

  /** Replaces the line that has a mark by any number of lines with the same indent. */
  private void lines(String mark, List<String> lines) {
    String indented = lines.stream().map(line -> "$1" + line + "\n").collect(Collectors.joining());
    source = source.replaceFirst("( +)" + mark + "\n", indented);
  }

  private String leaf(Expression leaf) {
    return switch (leaf.symbol()) {
      case CONSTANT -> Double.toString(leaf.number());
      case DECAY -> Double.toString(Symbol.MINISAT_DECAY);
      case INCREMENT -> "g0";
      case POWER -> "g" + Arrays.binarySearch(growths, leaf.number());
      case HALVED -> "(s * half" + (int) leaf.number() + ")";
      case INVERSE_LBD -> "(1 / lbd)";
      case SIZE -> "(double) clauses.literals(k).size()";
      default -> leaf.symbol().text();
    };
  }
}
