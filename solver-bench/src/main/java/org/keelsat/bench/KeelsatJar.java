package org.keelsat.bench;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where the commands that time whole processes find KeelSAT. */
final class KeelsatJar {
  @Option(names = "--keelsat-jar", paramLabel = "FILE", description = "The jar that keelsat runs.")
  Path path =
      Path.of(System.getProperty("keelsat.home", ""), "solver-cli", "target", "keelsat.jar");
}
