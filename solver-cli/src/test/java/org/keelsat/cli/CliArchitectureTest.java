package org.keelsat.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CliArchitectureTest {
  private static final JavaClasses MODULE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.keelsat.cli");

  private static String[] packages(String... names) {
    return Stream.of(names).map(name -> "org.keelsat.cli." + name).toArray(String[]::new);
  }

  @Test
  void packagesDependOneWay() {
    slices().matching("org.keelsat.(**)").should().beFreeOfCycles().check(MODULE);
  }

  @Test
  void commandsRestOnTheSharedPackagesAndNeverTheOtherWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("entry")
        .definedBy("org.keelsat.cli")
        .layer("commands")
        .definedBy(
            packages("solve", "count", "cube", "optimize", "verify", "analyze", "generate", "lab"))
        .layer("shared")
        .definedBy(packages("answer", "formula", "run", "options", "platform", "io"))
        .whereLayer("entry")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("commands")
        .mayOnlyBeAccessedByLayers("entry")
        .check(MODULE);
  }

  @Test
  void whatPrintsAndRunsKnowsNoArguments() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("answer", "run", "platform", "io"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(MODULE);
  }
}
