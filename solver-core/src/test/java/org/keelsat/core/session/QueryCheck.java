package org.keelsat.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelsat.Cnf;
import org.keelsat.Limits;
import org.keelsat.Literal;
import org.keelsat.Model;
import org.keelsat.Request;
import org.keelsat.Solver;
import org.keelsat.core.testing.Oracle;
import org.keelsat.query.Export;
import org.keelsat.query.Outcome;
import org.keelsat.query.Queries;

/** Checks the questions about all models against trying every assignment of a few variables. */
final class QueryCheck {
  private final Solver solver;
  private final List<int[]> clauses;
  private final Request request;
  private final int[] assumptions;
  private final int[] variables;
  private final Queries queries;

  /** Each assignment of the variables that some model extends. */
  private final List<List<Integer>> expected = new ArrayList<>();

  /** The clauses include the request's. */
  QueryCheck(Solver solver, List<int[]> clauses, Request request, int[] chosen) {
    this.solver = solver;
    this.clauses = clauses;
    this.request = request;
    assumptions = request.assumptions();
    variables = Arrays.stream(chosen).sorted().distinct().toArray();
    queries = Queries.of(solver).under(request).assuming(assumptions).over(chosen);
    for (int signs = 0; signs < 1 << variables.length; signs++) {
      int[] row = new int[variables.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = (signs >> i & 1) == 0 ? variables[i] : -variables[i];
      }
      int[] units = IntStream.concat(Arrays.stream(row), Arrays.stream(assumptions)).toArray();
      if (Oracle.isSatisfiable(clauses, units)) {
        expected.add(Arrays.stream(row).boxed().toList());
      }
    }
  }

  void checkSearches(Random random) {
    Queries limited = queries.within(Limits.ticks(random.nextInt(2000)));
    for (Queries asked : List.of(limited, queries)) {
      checkModels(asked, random);
      checkBackbone(asked.backbone());
    }
  }

  void checkClausesAsGiven() {
    Optional<List<Literal>> implied = Oracle.propagate(clauses, assumptions);
    assertThat(Queries.of(solver).under(request).propagate().value()).isEqualTo(implied);
    assertThat(queries.propagate().value()).isEqualTo(implied.map(this::amongTheChosen));
    checkExport();
  }

  private List<Literal> amongTheChosen(List<Literal> literals) {
    return literals.stream()
        .filter(literal -> Arrays.stream(variables).anyMatch(v -> v == literal.variable()))
        .toList();
  }

  /** Other solves come in between, as they may when a stream is read. */
  private void checkModels(Queries asked, Random random) {
    List<List<Integer>> found = new ArrayList<>();
    Outcome<Long> count =
        asked.forEachModel(
            model -> {
              if (variables.length > 0 && random.nextInt(4) == 0) {
                solver.solve(Request.of().withClause(-variables[0]).withClause(variables));
              }
              return found.add(row(model));
            });
    assertThat(count.partial()).isEqualTo(found.size());
    assertThat(found).doesNotHaveDuplicates().isSubsetOf(expected);
    assertThat(count.isComplete() || asked != queries).isTrue();
    if (count.isComplete()) {
      assertThat(found).hasSameSizeAs(expected);
    }
  }

  private List<Integer> row(Model model) {
    return Arrays.stream(variables).map(v -> model.isTrue(v) ? v : -v).boxed().toList();
  }

  private void checkBackbone(Outcome<Optional<List<Literal>>> backbone) {
    Optional<List<Literal>> forced =
        expected.stream()
            .findFirst()
            .map(
                first ->
                    first.stream()
                        .filter(literal -> expected.stream().allMatch(row -> row.contains(literal)))
                        .map(Literal::of)
                        .toList());
    if (backbone.isComplete()) {
      assertThat(backbone.value()).isEqualTo(forced);
    } else {
      assertThat(backbone.partial().orElseThrow()).isSubsetOf(forced.orElse(List.of()));
    }
  }

  private void checkExport() {
    Export export = Export.of(solver);
    Cnf cnf = export.formula();
    List<int[]> exported =
        Stream.concat(
                IntStream.range(0, cnf.clauseCount()).mapToObj(i -> cnf.clause(i).toDimacs()),
                request.clauses().stream()
                    .map(c -> Arrays.stream(c.toDimacs()).map(export::literal).toArray()))
            .toList();
    int[] units = Arrays.stream(assumptions).map(export::literal).toArray();
    assertThat(Oracle.isSatisfiable(exported, units)).isEqualTo(!expected.isEmpty());
  }
}
