package org.keelsat.sat4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.internal.p2.director.Explanation;
import org.eclipse.equinox.internal.p2.director.Projector;
import org.eclipse.equinox.internal.p2.director.QueryableArray;
import org.eclipse.equinox.internal.p2.director.Slicer;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IProvidedCapability;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.equinox.p2.metadata.VersionRange;
import org.eclipse.equinox.p2.query.IQueryable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.MockedStatic;
import org.mockito.Mockito;
import org.sat4j.pb.IPBSolver;
import org.sat4j.pb.OptToPBSATAdapter;
import org.sat4j.pb.SolverFactory;

/** Eclipse p2 plans with the adapter in the place of {@code SolverFactory.newEclipseP2()}. */
class EclipseP2Test {
  private static final int BUNDLES = 40;
  private static final int VERSIONS = 4;
  private static final IProgressMonitor MONITOR = new NullProgressMonitor();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void anInstallAndAnUpdateCostNoMoreThanWithSat4j(int seed) {
    List<IInstallableUnit> repository = repository(seed);
    Collection<IInstallableUnit> installed =
        compare(repository, List.of(), needs(0, 1, 1), needs(1, 1, 2));
    Collection<IInstallableUnit> updated =
        compare(repository, installed, needs(0, 2, VERSIONS), needs(1, 1, VERSIONS));
    assertThat(updated).isNotEqualTo(installed);
  }

  @Test
  void aFailureIsExplained() {
    List<IInstallableUnit> repository = repository(1);
    repository.add(unit("bundle100", 1, needs(39, 1, 1)));
    repository.add(unit("bundle101", 1, needs(39, 2, 2)));
    IInstallableUnit root = unit("root", 1, needs(100, 1, 1), needs(101, 1, 1));
    List<Set<String>> reasons = new ArrayList<>();
    for (IPBSolver solver : List.of(SolverFactory.newEclipseP2(), keelsat())) {
      Projector projector = encode(solver, repository, List.of(), root);
      assertThat(projector.invokeSolver(MONITOR).getSeverity()).isEqualTo(IStatus.ERROR);
      Set<Explanation> explanation = projector.getExplanation(MONITOR);
      assertThat(explanation).hasAtLeastOneElementOfType(Explanation.Singleton.class);
      reasons.add(explanation.stream().map(Object::toString).collect(Collectors.toSet()));
    }
    assertThat(reasons.get(1)).isEqualTo(reasons.get(0));
  }

  private static IPBSolver keelsat() {
    return new OptToPBSATAdapter(KeelSat4j.newOptimizer());
  }

  private static Collection<IInstallableUnit> compare(
      List<IInstallableUnit> repository,
      Collection<IInstallableUnit> installed,
      IRequirement... wishes) {
    IInstallableUnit root = unit("root", 1, wishes);
    IPBSolver theirs = SolverFactory.newEclipseP2();
    assertThat(encode(theirs, repository, installed, root).invokeSolver(MONITOR).isOK()).isTrue();
    IPBSolver ours = keelsat();
    Projector projector = encode(ours, repository, installed, root);
    assertThat(projector.invokeSolver(MONITOR).isOK()).isTrue();
    assertThat(cost(ours)).isLessThanOrEqualTo(cost(theirs));

    Collection<IInstallableUnit> plan = projector.extractSolution();
    assertThat(plan).extracting(IInstallableUnit::getId).doesNotHaveDuplicates();
    assertThat(
            Stream.concat(Stream.of(root), plan.stream())
                .flatMap(unit -> unit.getRequirements().stream()))
        .allMatch(need -> plan.stream().anyMatch(need::isMatch));
    return plan;
  }

  private static BigInteger cost(IPBSolver solver) {
    return solver.getObjectiveFunction().calculateDegree(solver);
  }

  private static Projector encode(
      IPBSolver solver,
      List<IInstallableUnit> repository,
      Collection<IInstallableUnit> installed,
      IInstallableUnit root) {
    Slicer slicer = new Slicer(new QueryableArray(repository), Map.of(), false);
    IQueryable<IInstallableUnit> slice = slicer.slice(List.of(root), MONITOR);
    Projector projector = new Projector(slice, Map.of(), new HashSet<>(), false);
    try (MockedStatic<SolverFactory> factory = Mockito.mockStatic(SolverFactory.class)) {
      factory.when(SolverFactory::newEclipseP2).thenReturn(solver);
      projector.encode(
          root, new IInstallableUnit[0], new QueryableArray(installed), List.of(), MONITOR);
    }
    assertThat(solver.nConstraints()).isPositive();
    return projector;
  }

  /** Every range has version 2, so there is always a plan, but seldom one of the newest alone. */
  private static List<IInstallableUnit> repository(int seed) {
    Random random = new Random(seed);
    List<IInstallableUnit> units = new ArrayList<>();
    for (int bundle = 0; bundle < BUNDLES; bundle++) {
      for (int version = 1; version <= VERSIONS; version++) {
        IRequirement[] needs =
            bundle + 3 >= BUNDLES
                ? new IRequirement[0]
                : random
                    .ints(bundle + 1, BUNDLES)
                    .distinct()
                    .limit(3)
                    .mapToObj(
                        other ->
                            needs(other, 1 + random.nextInt(2), 2 + random.nextInt(VERSIONS - 1)))
                    .toArray(IRequirement[]::new);
        units.add(unit("bundle" + bundle, version, needs));
      }
    }
    return units;
  }

  private static IRequirement needs(int bundle, int oldest, int newest) {
    VersionRange range = new VersionRange(version(oldest), true, version(newest), true);
    return MetadataFactory.createRequirement(
        IInstallableUnit.NAMESPACE_IU_ID, "bundle" + bundle, range, null, false, false);
  }

  private static IInstallableUnit unit(String id, int version, IRequirement... needs) {
    var description = new MetadataFactory.InstallableUnitDescription();
    description.setId(id);
    description.setVersion(version(version));
    description.setSingleton(true);
    description.setRequirements(needs);
    description.setCapabilities(
        new IProvidedCapability[] {
          MetadataFactory.createProvidedCapability(
              IInstallableUnit.NAMESPACE_IU_ID, id, version(version))
        });
    return MetadataFactory.createInstallableUnit(description);
  }

  private static Version version(int major) {
    return Version.createOSGi(major, 0, 0);
  }
}
