package org.keelsat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ApiArchitectureTest {
  @Test
  void theSpiAndTheInternalsDoNotDependOnTheUsersPackage() {
    noClasses()
        .that()
        .resideInAnyPackage("org.keelsat.spi..", "org.keelsat.internal", "org.keelsat.internal.io")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.keelsat")
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.keelsat"));
  }
}
