package org.keelsat.cli.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.keelsat.cli.io.Console;
import org.keelsat.cli.io.ProgressLine;
import org.keelsat.lab.experiment.Results;
import org.keelsat.lab.selection.Assessment;
import org.keelsat.lab.selection.Training;

/** What {@code train-selector} prints. Each part ends the progress bar of the work before it. */
record SelectorOutput(Results results, ProgressLine progress, Console console) {
  private static final String LAYOUT = "%14s %11s  %s%n";

  void model(Training training, Path file) throws IOException, InterruptedException {
    training.writeSelector(file);
    progress.close();
    List<String> used = training.usedFeatures();
    console.out().println("selector: " + Console.oneLine(file.toString()));
    console.out().println("features: " + (used.isEmpty() ? "none" : String.join(", ", used)));
  }

  void crossValidation(Training training) throws InterruptedException {
    table("cross-validation, new instances of known families", training.crossValidateByInstance());
    Optional<Assessment> byFamily = training.crossValidateByFamily();
    if (byFamily.isPresent()) {
      table("cross-validation, new families", byFamily.get());
    } else {
      console.out().printf("%nno cross-validation by family: there is only one%n");
    }
  }

  void table(String title, Assessment judged) {
    progress.close();
    String best = Console.oneLine(judged.bestConfiguration());
    console.out().printf("%n%s: %s%n", title, judged.instances());
    console.out().printf(LAYOUT, "PAR-2 " + results.unit(), "gap closed", "choice");
    row(judged, judged.bestSingle(), "best single: " + best);
    judged.sizeRule().ifPresent(cost -> row(judged, cost, "size rule: chb below 9,000 variables"));
    row(judged, judged.fittedSizeRule(), "size rule, fitted");
    row(judged, judged.selector(), "selector");
    row(judged, judged.virtualBest(), "virtual best");
    if (judged.selector() >= judged.bestSingle()) {
      console.out().println("here the selector is no better than " + best + " alone");
    }
    console.out().flush();
  }

  private void row(Assessment judged, double cost, String name) {
    double share = judged.gapClosed(cost);
    String closed = Double.isNaN(share) ? "no gap" : Math.round(100 * share) + "%";
    console.out().printf(LAYOUT, LabOutput.cost(cost, results), closed, name);
  }
}
