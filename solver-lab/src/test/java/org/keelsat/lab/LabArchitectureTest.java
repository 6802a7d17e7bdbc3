package org.keelsat.lab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LabArchitectureTest {
  private static final JavaClasses MODULE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.keelsat.lab");

  @Test
  void packagesDependOneWay() {
    slices().matching("org.keelsat.lab.(**)").should().beFreeOfCycles().check(MODULE);
  }

  @Test
  void evolutionSolvesThroughItsRunnerAlone() {
    noClasses()
        .that()
        .resideInAPackage("org.keelsat.lab.evolution")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.keelsat\\.Solver|java\\.util\\.concurrent\\.Executor.*")
        .check(MODULE);
  }
}
