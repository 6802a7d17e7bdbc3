package org.keelsat;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ApiArchitectureTest {
  /** Each package may use only those after it. */
  private static final String[] LAYERS = {
    "org.keelsat.query",
    "org.keelsat.logic",
    "org.keelsat.internal.encode",
    "org.keelsat.internal.kernel",
    "org.keelsat.internal.witness",
    "org.keelsat",
    "org.keelsat.spi",
    "org.keelsat.internal.io",
    "org.keelsat.internal"
  };

  private static final JavaClasses API =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.keelsat");

  @Test
  void everyClassBelongsToALayer() {
    classes().should().resideInAnyPackage(LAYERS).check(API);
  }

  @Test
  void packagesDependOneWay() {
    for (int layer = 1; layer < LAYERS.length; layer++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS[layer])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOf(LAYERS, layer))
          .check(API);
    }
  }
}
