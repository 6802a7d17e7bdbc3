package org.keelsat.heuristics;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class HeuristicsArchitectureTest {
  private static final JavaClasses MODULE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.keelsat.heuristics");

  @Test
  void builtInStrategiesUseNothingThatAUsersCannot() {
    classes()
        .that()
        .doNotHaveSimpleName("RecordFormat") // It is no strategy, and shares the API's decoder.
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.keelsat.heuristics..",
            "org.keelsat",
            "org.keelsat.spi",
            "java..",
            "org.jspecify..")
        .check(MODULE);
  }

  @Test
  void packagesDependOneWay() {
    slices().matching("org.keelsat.(**)").should().beFreeOfCycles().check(MODULE);
  }
}
