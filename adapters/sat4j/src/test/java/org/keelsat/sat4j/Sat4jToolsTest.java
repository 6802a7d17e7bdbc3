package org.keelsat.sat4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.keelsat.sat4j.Problems.array;
import static org.keelsat.sat4j.Problems.clauses;
import static org.keelsat.sat4j.Problems.loaded;
import static org.keelsat.sat4j.Problems.satisfiable;
import static org.keelsat.sat4j.Problems.vec;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sat4j.core.ASolverFactory;
import org.sat4j.core.Vec;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.ObjectiveFunction;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.pb.PBSolverHandle;
import org.sat4j.pb.PseudoOptDecorator;
import org.sat4j.pb.SolverFactory;
import org.sat4j.pb.reader.OPBReader2012;
import org.sat4j.pb.tools.DependencyHelper;
import org.sat4j.pb.tools.LexicoHelper;
import org.sat4j.reader.DimacsReader;
import org.sat4j.reader.LecteurDimacs;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.TimeoutException;
import org.sat4j.tools.AllMUSes;
import org.sat4j.tools.Backbone;
import org.sat4j.tools.GateTranslator;
import org.sat4j.tools.ModelIterator;
import org.sat4j.tools.SolutionCounter;
import org.sat4j.tools.xplain.HighLevelXplain;
import org.sat4j.tools.xplain.Xplain;

/** Sat4j's own tools, on top of the adapter and on top of Sat4j. */
class Sat4jToolsTest {
  private interface Program {
    Object run(Supplier<IPBSolver> solvers) throws Exception;
  }

  private static void assertSame(Program program) throws Exception {
    assertThat(program.run(KeelSat4j::newSolver)).isEqualTo(program.run(Problems::sat4j));
  }

  @Property(tries = 20, seed = "1")
  void modelsAreListedAndCounted(@ForAll long seed) throws Exception {
    List<int[]> clauses = clauses(seed, 25, 3, 10);
    assertSame(
        solvers -> {
          ModelIterator iterator = new ModelIterator(loaded(solvers.get(), 10, clauses));
          List<String> models = new ArrayList<>();
          while (iterator.isSatisfiable()) {
            models.add(Arrays.toString(iterator.model()));
          }
          return models.stream().sorted().toList();
        });
    assertSame(solvers -> new SolutionCounter(loaded(solvers.get(), 10, clauses)).countSolutions());
  }

  @Property(tries = 30, seed = "2")
  void bothBackboneAlgorithmsFindWhatIsForced(@ForAll long seed) throws Exception {
    List<int[]> clauses = clauses(seed, 115, 3, 30);
    ISolver judge = loaded(Problems.sat4j(), 30, clauses);
    List<Integer> forced = new ArrayList<>();
    for (int literal = -30; literal <= 30; literal++) {
      if (literal != 0 && !judge.isSatisfiable(vec(-literal))) {
        forced.add(literal);
      }
    }
    for (Backbone tool :
        judge.isSatisfiable() ? List.of(Backbone.bb(), Backbone.ibb()) : List.<Backbone>of()) {
      int[] found = array(tool.compute(loaded(KeelSat4j.newSolver(), 30, clauses)));
      assertThat(Arrays.stream(found).sorted().boxed().toList()).isEqualTo(forced);
    }
  }

  @Property(tries = 20, seed = "3")
  void explanationsAreMinimal(@ForAll long seed) throws Exception {
    List<int[]> clauses = clauses(seed, 120, 3, 10);
    Xplain<ISolver> single = loaded(new Xplain<>(KeelSat4jCore.newSolver(), false), 10, clauses);
    assertThat(single.isSatisfiable()).isFalse();
    assertMinimal(
        Arrays.stream(single.minimalExplanation())
            .mapToObj(i -> clauses.subList(i - 1, i))
            .toList());

    HighLevelXplain<ISolver> grouped = new HighLevelXplain<>(KeelSat4jCore.newSolver());
    grouped.newVar(10);
    for (int i = 0; i < clauses.size(); i++) {
      grouped.addClause(vec(clauses.get(i)), 1 + i / 4);
    }
    assertThat(grouped.isSatisfiable()).isFalse();
    assertMinimal(grouped.explain().stream().map(g -> clauses.subList(4 * g - 4, 4 * g)).toList());
  }

  private static void assertMinimal(List<List<int[]>> groups) throws TimeoutException {
    for (int left = -1; left < groups.size(); left++) {
      List<int[]> rest = new ArrayList<>();
      for (int i = 0; i < groups.size(); i++) {
        rest.addAll(i == left ? List.of() : groups.get(i));
      }
      assertThat(satisfiable(10, rest)).isEqualTo(left >= 0);
    }
  }

  @Property(tries = 10, seed = "4")
  void allMusesAreFound(@ForAll long seed) throws Exception {
    List<int[]> clauses = new ArrayList<>(clauses(seed, 8, 2, 4));
    clauses.addAll(List.of(new int[] {1}, new int[] {-1, 2}, new int[] {-2}));
    assertSame(
        solvers -> {
          AllMUSes tool = new AllMUSes(new Factory(solvers));
          ISolver solver = tool.getSolverInstance();
          loaded(solver, 4, clauses);
          return tool.computeAllMUSes().stream()
              .map(mus -> Arrays.toString(array(mus)))
              .sorted()
              .toList();
        });
  }

  @SuppressWarnings("serial")
  private static final class Factory extends ASolverFactory<ISolver> {
    private final Supplier<IPBSolver> solvers;

    Factory(Supplier<IPBSolver> solvers) {
      this.solvers = solvers;
    }

    @Override
    public ISolver defaultSolver() {
      return solvers.get();
    }

    @Override
    public ISolver lightSolver() {
      return solvers.get();
    }
  }

  @Test
  void gatesAndDimacsGiveTheSameCounts() throws Exception {
    assertSame(
        solvers -> {
          GateTranslator gates = new GateTranslator(solvers.get());
          gates.newVar(8);
          gates.xor(5, vec(1, 2, 3));
          gates.ite(6, 1, 4, -2);
          gates.and(7, vec(5, 6));
          gates.or(8, vec(7, -4));
          gates.gateTrue(8);
          return new SolutionCounter(gates).countSolutions();
        });
    String text = "p cnf 4 3\n1 -2 0\n2 3 4 0\n-1 -4 0\n";
    assertSame(
        solvers -> {
          ISolver solver = solvers.get();
          new LecteurDimacs(solver).parseInstance(stream(text));
          ISolver other = solvers.get();
          new DimacsReader(other).parseInstance(stream(text));
          return List.of(
              new SolutionCounter(solver).countSolutions(),
              new SolutionCounter(other).countSolutions());
        });
  }

  @Property(tries = 30, seed = "5")
  void optimaOfOpbFilesAreEqual(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("* #variable= 14 #constraint= 8\nmin: ");
    for (int v = 1; v <= 14; v++) {
      text.append(new BigInteger(80, random).subtract(BigInteger.TWO.pow(78)))
          .append(" x" + v + " ");
    }
    text.append(";\n");
    for (int row = 0; row < 8; row++) {
      for (int literal : Problems.literals(random, 5, 14)) {
        text.append(
            Integer.signum(literal) * (1 + random.nextInt(9)) + " x" + Math.abs(literal) + " ");
      }
      text.append(">= " + -random.nextInt(3) + " ;\n");
    }
    PseudoOptDecorator renewing = KeelSat4j.newOptimizer();
    renewing.setTimeoutForFindingBetterSolution(1000);
    // Sat4j's solver can keep units of a removed bound, so each of its answers is a new one's.
    List<Object> expected =
        new ArrayList<>(costs(new PseudoOptDecorator(Problems.sat4j()), text, vec()));
    expected.addAll(costs(new PseudoOptDecorator(Problems.sat4j()), text, vec(1)));
    for (PseudoOptDecorator optimizer :
        List.of(
            new PseudoOptDecorator(KeelSat4j.newSolver()), KeelSat4j.newOptimizer(), renewing)) {
      assertThat(costs(optimizer, text, vec(), vec(1))).isEqualTo(expected);
    }
  }

  private static List<Object> costs(
      PseudoOptDecorator optimizer, CharSequence opb, IVecInt... questions) throws Exception {
    new OPBReader2012(new PBSolverHandle(optimizer)).parseInstance(stream(opb.toString()));
    OptToPBSATAdapter solver = new OptToPBSATAdapter(optimizer);
    List<Object> costs = new ArrayList<>();
    for (IVecInt assumptions : questions) {
      costs.add(
          solver.isSatisfiable(assumptions)
              ? optimizer.getObjectiveFunction().calculateDegree(solver)
              : "none");
    }
    return costs;
  }

  @Test
  void theFirstSolutionIsTheOptimumUnlessTimeRunsOut() throws Exception {
    PseudoOptDecorator easy = covering(30);
    assertThat(easy.admitABetterSolution()).isTrue();
    easy.discardCurrentSolution();
    assertThat(easy.admitABetterSolution()).isFalse();
    assertThat(easy.isOptimal()).isTrue();

    PseudoOptDecorator hard = covering(400);
    hard.setTimeoutOnConflicts(100);
    assertThat(hard.admitABetterSolution()).isTrue();
    hard.discardCurrentSolution();
    assertThatThrownBy(hard::admitABetterSolution).isInstanceOf(TimeoutException.class);
    assertThat(hard.isOptimal()).isFalse();
    assertThat(hard.model()).hasSize(400);
  }

  @Test
  void aTimeoutThatIsSetAgainLetsTheOptimiserGoOn() throws Exception {
    PseudoOptDecorator optimizer = covering(60);
    optimizer.setTimeoutOnConflicts(1);
    assertThat(optimizer.admitABetterSolution()).isTrue();
    optimizer.discardCurrentSolution();
    optimizer.expireTimeout();
    optimizer.setTimeout(600);
    while (optimizer.admitABetterSolution()) {
      optimizer.discardCurrentSolution();
    }
    assertThat(optimizer.isOptimal()).isTrue();
  }

  @Test
  void theLastNoOfAnOptimiserHasAnExplanation() throws Exception {
    PseudoOptDecorator optimizer = covering(10);
    assertThat(optimizer.admitABetterSolution(vec(1, 2))).isTrue();
    optimizer.discardCurrentSolution();
    assertThat(optimizer.admitABetterSolution(vec(1, 2))).isFalse();
    assertThat(optimizer.unsatExplanation()).isEqualTo(vec(1, 2));
  }

  private static PseudoOptDecorator covering(int size) throws ContradictionException {
    List<int[]> sets =
        clauses(1, 5 * size, 3, size).stream()
            .map(c -> Arrays.stream(c).map(Math::abs).toArray())
            .toList();
    PseudoOptDecorator optimizer = loaded(KeelSat4j.newOptimizer(), size, sets);
    optimizer.setObjectiveFunction(
        new ObjectiveFunction(
            vec(IntStream.rangeClosed(1, size).toArray()), new Vec<>(size, BigInteger.ONE)));
    return optimizer;
  }

  @Property(tries = 20, seed = "6")
  void dependenciesAndCriteriaHaveEqualCosts(@ForAll long seed) throws Exception {
    List<Integer> odd = List.of(1, 3, 5, 7, 9, 11);
    List<Integer> even = List.of(2, 4, 6, 8, 10, 12);
    assertSame(
        solvers -> {
          LexicoHelper<Integer, String> helper = new LexicoHelper<>(solvers.get(), false);
          depend(helper, seed);
          helper.addCriterion(odd);
          helper.addCriterion(even);
          assertThat(helper.hasASolution()).isTrue();
          return Stream.of(odd, even)
              .map(c -> c.stream().filter(helper::getBooleanValueFor).count())
              .toList();
        });
    List<Object> seen = new ArrayList<>();
    for (IPBSolver solver :
        List.of(SolverFactory.newEclipseP2(), new OptToPBSATAdapter(KeelSat4j.newOptimizer()))) {
      DependencyHelper<Integer, String> helper = new DependencyHelper<>(solver);
      depend(helper, seed);
      IntStream.rangeClosed(1, 12).forEach(i -> helper.addToObjectiveFunction(i, i * i));
      assertThat(helper.hasASolution()).isTrue();
      seen.add(helper.getSolutionCost());
      helper.setFalse(1, "not 1");
      assertThat(helper.hasASolution()).isFalse();
      assertThat(helper.why()).containsExactly("not 1", "root");
    }
    assertThat(seen.get(1)).isEqualTo(seen.get(0));
  }

  private static void depend(DependencyHelper<Integer, String> helper, long seed)
      throws ContradictionException {
    Random random = new Random(seed);
    helper.setTrue(1, "root");
    for (int thing = 1; thing <= 10; thing++) {
      Integer[] choices =
          random.ints(thing + 1, 13).distinct().limit(2).boxed().toArray(Integer[]::new);
      helper.implication(thing).implies(choices).named("needs of " + thing);
    }
    helper.atMost(1, 11, 12).named("singleton");
  }

  private static ByteArrayInputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }
}
