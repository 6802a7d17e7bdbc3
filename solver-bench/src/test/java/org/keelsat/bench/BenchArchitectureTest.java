package org.keelsat.bench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;
import picocli.CommandLine.Command;

class BenchArchitectureTest {
  private static final String ROOT = "org.keelsat.bench";
  private static final JavaClasses MODULE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("jmh_generated"))
          .importPackages(ROOT);

  /** The root names every command, so no command's package can depend on it. */
  @Test
  void packagesDependOneWay() {
    slices().matching("org.keelsat.(**)").should().beFreeOfCycles().check(MODULE);
  }

  @Test
  void theSharedPackagesHoldNoCommand() {
    classes()
        .that()
        .areAnnotatedWith(Command.class)
        .should()
        .resideOutsideOfPackages("..report", "..process", "..input", "..driver")
        .check(MODULE);
  }

  /** A fresh JVM that runs a peer must not pay for the commands' libraries. */
  @Test
  void theDriversNeedOnlyTheSolvers() {
    classes()
        .that()
        .resideInAPackage("..driver")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..driver",
            "java..",
            "org.jspecify..",
            "org.keelsat",
            "org.keelsat.sat4j",
            "org.sat4j..",
            "org.logicng..")
        .check(MODULE);
  }

  @Test
  void benchmarksKeepTheirFullNames() {
    methods()
        .that()
        .areAnnotatedWith(Benchmark.class)
        .should()
        .beDeclaredInClassesThat()
        .resideInAPackage(ROOT)
        .check(MODULE);
  }

  /** JMH brings a second one onto the class path. */
  @Test
  void statisticsComeFromTheLabsLibrary() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.commons.math3..")
        .check(MODULE);
  }
}
