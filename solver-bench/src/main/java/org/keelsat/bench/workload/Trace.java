package org.keelsat.bench.workload;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;
import org.keelsat.IcnfReader;
import org.keelsat.bench.driver.Driver;

/** The calls of an iCNF file, made ready before the clock starts. */
final class Trace {
  /** The clauses to add, and then a query over the variables up to one. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Step(List<int[]> clauses, int[] assumptions, int @Nullable [] temporary, int variables) {}

  final List<Step> steps = new ArrayList<>();

  private Trace() {}

  static Trace read(Path file) throws IOException {
    Trace trace = new Trace();
    try (InputStream in = Files.newInputStream(file)) {
      IcnfReader queries =
          IcnfReader.of(in, file.toString(), warning -> System.out.println(warning.getMessage()));
      for (int variables = 0; queries.next(); ) {
        Cnf more = queries.clauses();
        int[] assumptions = queries.assumptions();
        variables =
            Arrays.stream(assumptions)
                .map(Math::abs)
                .reduce(Math.max(variables, more.variableCount()), Math::max);
        List<int[]> clauses =
            IntStream.range(0, more.clauseCount())
                .mapToObj(i -> more.clause(i).toDimacs())
                .toList();
        trace.steps.add(new Step(clauses, assumptions, null, variables));
      }
    }
    return trace;
  }

  /**
   * Returns the same calls without activation literals: where a variable is assumed once, and is
   * otherwise only negated in the clause just before and in a later unit, that clause is temporary.
   */
  Trace withTemporaryClauses() {
    Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
    for (Step step : steps) {
      Arrays.stream(step.assumptions).forEach(literal -> uses.addTo(literal, 1));
      step.clauses.forEach(
          clause -> Arrays.stream(clause).forEach(literal -> uses.addTo(literal, 1)));
    }
    Trace changed = new Trace();
    int retiring = 0;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      List<int[]> clauses = new ArrayList<>(step.clauses.subList(retiring, step.clauses.size()));
      int guard = step.assumptions.length == 0 ? 0 : step.assumptions[0];
      retiring =
          uses.get(guard) == 1 && uses.get(-guard) == 2 && isActivatedBy(guard, clauses, i) ? 1 : 0;
      int[] last = retiring == 0 ? null : clauses.remove(clauses.size() - 1);
      changed.steps.add(
          new Step(
              clauses,
              Arrays.copyOfRange(step.assumptions, retiring, step.assumptions.length),
              last == null ? null : Arrays.copyOfRange(last, 1, last.length),
              step.variables));
    }
    return changed;
  }

  /** Returns what is wrong with a solver's model for a query, or nothing. */
  String check(Driver driver, int query) {
    IntPredicate holds = literal -> driver.isTrue(Math.abs(literal)) == (literal > 0);
    Step asked = steps.get(query);
    if (!Arrays.stream(asked.assumptions).allMatch(holds)
        || (asked.temporary != null && Arrays.stream(asked.temporary).noneMatch(holds))) {
      return "query " + (query + 1) + ": the model breaks an assumption";
    }
    boolean fits =
        steps.subList(0, query + 1).stream()
            .flatMap(step -> step.clauses.stream())
            .allMatch(clause -> Arrays.stream(clause).anyMatch(holds));
    return fits ? "" : "query " + (query + 1) + ": the model breaks a clause";
  }

  private boolean isActivatedBy(int guard, List<int[]> clauses, int step) {
    List<int[]> next = step + 1 < steps.size() ? steps.get(step + 1).clauses : List.of();
    return !clauses.isEmpty()
        && !next.isEmpty()
        && Arrays.equals(next.get(0), new int[] {-guard})
        && Arrays.mismatch(clauses.get(clauses.size() - 1), new int[] {-guard}) == 1;
  }
}
