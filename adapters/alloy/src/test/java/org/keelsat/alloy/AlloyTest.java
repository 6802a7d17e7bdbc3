package org.keelsat.alloy;

import static org.assertj.core.api.Assertions.assertThat;

import edu.mit.csail.sdg.alloy4.A4Reporter;
import edu.mit.csail.sdg.ast.Command;
import edu.mit.csail.sdg.parser.CompModule;
import edu.mit.csail.sdg.parser.CompUtil;
import edu.mit.csail.sdg.translator.A4Options;
import edu.mit.csail.sdg.translator.A4Solution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kodkod.engine.config.ExtendedOptions;
import kodkod.engine.satlab.ResolutionTrace;
import kodkod.engine.satlab.SATFactory;
import kodkod.engine.satlab.SATProver;
import kodkod.engine.satlab.SATSolver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs Alloy on both solvers, beside its default. */
class AlloyTest {
  private static final String CLASH =
      """
      sig Node { next: lone Node, mark: set Node }
      fact { some Node }
      fact { all n: Node | n.mark in n.^next }
      fact { all n: Node | one n.next }
      fact { lone mark }
      fact { no n: Node | n in n.^next }
      run {} for 4
      """;

  @TempDir static Path examples;

  @BeforeAll
  static void unpack() throws Exception {
    Examples.unpack(examples);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "book/chapter2/addressBook1h",
        "book/chapter2/addressBook2e",
        "book/chapter4/grandpa2",
        "book/chapter4/filesystem",
        "book/chapter4/lights"
      })
  void verdictsAreThoseOfTheDefault(String name) {
    CompModule model = Examples.parse(examples.resolve(name + ".als"));
    assertThat(model.getAllCommands()).isNotEmpty();
    for (Command command : model.getAllCommands()) {
      boolean expected = Examples.run(model, command, new A4Options()).satisfiable();
      for (String id : List.of("keelsat", "keelsat.prover")) {
        assertThat(Examples.run(model, command, options(id)).satisfiable())
            .as("%s on %s", command, id)
            .isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"book/chapter2/addressBook1a", "book/chapter2/addressBook1b"})
  void instancesAreAsManyAsWithTheDefault(String name) {
    CompModule model = Examples.parse(examples.resolve(name + ".als"));
    Command command = model.getAllCommands().get(0);
    int expected = count(Examples.run(model, command, new A4Options()));
    assertThat(count(Examples.run(model, command, options("keelsat"))))
        .isPositive()
        .isEqualTo(expected);
  }

  @Test
  void aTemporalModelHasItsShortestTrace() {
    String growing =
        "var sig A in B {}\nsig B {}\nrun { no A and always lone A' - A and eventually #A = 3 } for 3";
    A4Solution found = first(growing, options("keelsat"));
    assertThat(found.getTraceLength())
        .isGreaterThan(3)
        .isEqualTo(first(growing, new A4Options()).getTraceLength());
  }

  /** The three numbers are Alloy's settings for minimising: fully, partly, and not at all. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theFactsOfACoreClashByThemselves(int minimization) {
    A4Options options = options("keelsat.prover");
    options.coreMinimization = minimization;
    A4Solution refuted = first(CLASH, options);
    Set<Integer> blamed =
        refuted.highLevelCore().a.stream().map(place -> place.y).collect(Collectors.toSet());
    List<String> lines = CLASH.lines().toList();
    String core =
        IntStream.range(0, lines.size())
            .filter(i -> !lines.get(i).startsWith("fact") || blamed.contains(i + 1))
            .mapToObj(lines::get)
            .collect(Collectors.joining("\n"));
    assertThat(first(core, new A4Options()).satisfiable()).isFalse();
    assertThat(refuted.lowLevelCore()).isNotEmpty();
    if (minimization == 0) {
      assertThat(blamed).contains(2, 4, 6).doesNotContain(3, 5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"book/chapter2/addressBook1h", "book/chapter4/filesystem"})
  void theDefaultRefutesTheCoresOfExamples(String name) {
    CompModule model = Examples.parse(examples.resolve(name + ".als"));
    KeptProvers factory = new KeptProvers();
    int refutations = 0;
    for (Command command : model.getAllCommands()) {
      if (!Examples.run(model, command, Examples.options(factory)).satisfiable()) {
        refutations++;
        SATProver prover = factory.provers.get(factory.provers.size() - 1);
        ResolutionTrace trace = prover.proof();
        SATSolver judge = SATFactory.DEFAULT.instance();
        judge.addVariables(prover.numberOfVariables());
        trace.iterator(trace.core()).forEachRemaining(clause -> judge.addClause(clause.toArray()));
        assertThat(judge.solve()).as("%s", command).isFalse();
        assertThat(trace.core().size()).isLessThan(prover.numberOfClauses());
      }
    }
    assertThat(refutations).isPositive();
  }

  @SuppressWarnings("serial")
  private static final class KeptProvers extends SATFactory {
    final List<SATProver> provers = new ArrayList<>();

    @Override
    public String id() {
      return "kept";
    }

    @Override
    public String type() {
      return "java";
    }

    @Override
    public boolean incremental() {
      return true;
    }

    @Override
    public boolean prover() {
      return true;
    }

    @Override
    public SATFactory doOptions(ExtendedOptions options) {
      new KeelSatProverFactory().doOptions(options);
      return this;
    }

    @Override
    protected SATSolver createSolver() {
      provers.add(new KodkodProver());
      return provers.get(provers.size() - 1);
    }
  }

  private static A4Solution first(String text, A4Options options) {
    CompModule model = CompUtil.parseEverything_fromString(A4Reporter.NOP, text);
    return Examples.run(model, model.getAllCommands().get(0), options);
  }

  private static A4Options options(String id) {
    return Examples.options(SATFactory.get(id));
  }

  private static int count(A4Solution first) {
    int count = 0;
    for (A4Solution solution = first; solution.satisfiable(); solution = solution.next()) {
      count++;
    }
    return count;
  }
}
