package org.keelsat.bench.process;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.keelsat.bench.report.BenchException;
import picocli.CommandLine.Option;

/** Where the commands that time whole processes find KeelSAT. */
public final class KeelsatJar {
  @Option(names = "--keelsat-jar", paramLabel = "FILE", description = "The jar that keelsat runs.")
  Path path =
      Path.of(System.getProperty("keelsat.home", ""), "solver-cli", "target", "keelsat.jar");

  /** Returns the command that runs the jar with these arguments. */
  public List<String> command(String... arguments) {
    Path jar = path.toAbsolutePath().normalize();
    BenchException.require(
        Files.isRegularFile(jar),
        jar + " is missing: build it with ./mvnw package, or give --keelsat-jar");
    return Stream.concat(Stream.of(Workspace.JAVA, "-jar", jar.toString()), Stream.of(arguments))
        .toList();
  }
}
