package org.keelsat.bench.race;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.bench.input.Instance;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.BenchException;
import org.keelsat.bench.report.Table;

/** Runs each entrant on one formula after the other, but for the runs that are stored already. */
final class Race {
  private final List<Entrant> entrants;
  private final List<String> fingerprints = new ArrayList<>();
  private final double limitSeconds;
  private final ResultsFile results;
  private final Workspace workspace;
  private final PrintWriter progress;

  private record Unpacked(Path file, Cnf formula) {}

  Race(
      List<Entrant> entrants,
      double limitSeconds,
      ResultsFile results,
      Workspace workspace,
      PrintWriter progress)
      throws IOException {
    this.entrants = entrants;
    this.limitSeconds = limitSeconds;
    this.results = results;
    this.workspace = workspace;
    this.progress = progress;
    for (Entrant entrant : entrants) {
      fingerprints.add(entrant.fingerprint());
    }
  }

  /** Returns one run per entrant, in their order. */
  List<Run> runAll(Instance instance) throws IOException, InterruptedException {
    String task = instance.name() + " " + Fingerprint.ofFile(instance.file()) + " " + limitSeconds;
    List<Run> runs = new ArrayList<>();
    Unpacked unpacked = null;
    for (int i = 0; i < entrants.size(); i++) {
      Entrant entrant = entrants.get(i);
      String key =
          Fingerprint.of(List.of(task, entrant.label(), fingerprints.get(i))).substring(0, 24);
      Optional<Run> stored = results.find(key);
      if (stored.isPresent()) {
        runs.add(stored.get());
        continue;
      }
      if (unpacked == null) {
        unpacked = unpack(instance);
      }
      Run run = run(entrant, unpacked);
      BenchException.require(
          entrant.fingerprint().equals(fingerprints.get(i)),
          entrant.label() + ": its files changed during the race; start the race again");
      results.append(instance, entrant, key, run);
      progress.println(
          String.join(
              " ",
              instance.name(),
              entrant.label(),
              run.outcome().name(),
              Table.number(run.seconds())));
      runs.add(run);
    }
    return runs;
  }

  private Run run(Entrant entrant, Unpacked unpacked) throws IOException, InterruptedException {
    Workspace.Exit exit = workspace.run(entrant.commandFor(unpacked.file()), limitSeconds);
    Run run = AnswerReader.read(exit, unpacked.formula());
    // As stored, so that a resumed race prints the same figures.
    return new Run(run.outcome(), Math.round(run.seconds() * 1000) / 1000.0, run.note());
  }

  /** Reading the formula here also puts it in the page cache, for the first entrant too. */
  private Unpacked unpack(Instance instance) throws IOException {
    Path file = instance.unpack(workspace);
    try (InputStream in = Files.newInputStream(file)) {
      String source = instance.file().toString();
      return new Unpacked(
          file, Dimacs.read(in, source, warning -> progress.println(warning.getMessage())));
    }
  }
}
