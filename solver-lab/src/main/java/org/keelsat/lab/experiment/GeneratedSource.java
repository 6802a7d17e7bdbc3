package org.keelsat.lab.experiment;

import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.lab.generate.Generator;
import org.keelsat.lab.support.Digests;
import org.keelsat.lab.support.FileNames;

/** A generator's formula. The command that makes it again states all its parameters. */
record GeneratedSource(Recipe recipe, String name, String fingerprint) implements InstanceSource {
  static GeneratedSource of(Recipe recipe) {
    Generator generator = recipe.generator();
    return new GeneratedSource(recipe, generator.fileName(), Digests.of(generator.toString()));
  }

  @Override
  public Cnf load(Dimacs.WarningHandler warnings) {
    return recipe.generator().toCnf();
  }

  @Override
  public String family() {
    return FileNames.leadingLetters(name);
  }
}
