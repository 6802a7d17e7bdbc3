package org.keelsat.local;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LocalArchitectureTest {
  @Test
  void theSearchesShareOnlyTheProblem() {
    var layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("api")
            .definedBy("org.keelsat.local");
    layers = layers.layer("problem").definedBy("..local.problem");
    layers = layers.whereLayer("api").mayNotBeAccessedByAnyLayer();
    for (String search : new String[] {"walk", "minterm", "exact"}) {
      layers = layers.layer(search).definedBy("..local." + search);
      layers = layers.whereLayer(search).mayOnlyBeAccessedByLayers("api");
    }
    layers = layers.layer("linear").definedBy("..local.linear");
    layers = layers.whereLayer("linear").mayOnlyBeAccessedByLayers("exact");
    layers.check(
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.keelsat.local"));
  }
}
