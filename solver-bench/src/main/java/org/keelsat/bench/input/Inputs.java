package org.keelsat.bench.input;

import static org.keelsat.bench.report.BenchException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.keelsat.Status;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The formulas that a command runs on, and the results expected of them. */
public final class Inputs {
  @Parameters(
      arity = "1..*",
      showDefaultValue = Visibility.NEVER,
      paramLabel = "FOLDER|FILE",
      description = "Formulas; plain, .xz, .gz or .bz2.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--expected",
      paramLabel = "TSV",
      description = "Results to check against, in the columns 'file' and 'expected'.")
  @Nullable Path table;

  public List<Instance> instances() throws IOException {
    return instances(Instance.CNF);
  }

  public List<Instance> instances(List<String> suffixes) throws IOException {
    return Instance.find(paths, suffixes);
  }

  /** Returns the status of each instance that the table lists. */
  public Map<Instance, Status> answers(List<Instance> instances) throws IOException {
    Map<Instance, Status> answers = new HashMap<>();
    expected(instances, Pattern.compile("SAT|UNSAT"))
        .forEach(
            (instance, word) ->
                answers.put(
                    instance, word.equals("SAT") ? Status.SATISFIABLE : Status.UNSATISFIABLE));
    return answers;
  }

  /**
   * Returns the expected result of each instance that the table lists. A row is about the instance
   * whose path ends with the row's file, the suffix of compression aside.
   */
  public Map<Instance, String> expected(List<Instance> instances, Pattern allowed)
      throws IOException {
    Map<Instance, String> expected = new HashMap<>();
    if (table == null) {
      return expected;
    }
    for (TabbedFile.Row row : TabbedFile.read(table, "file", "expected")) {
      String place = row.place();
      String value = row.cells().get(1);
      for (Instance instance : instances) {
        if (instance.isAt(row.cells().get(0))) {
          require(allowed.matcher(value).matches(), place + "'" + value + "' is not " + allowed);
          String earlier = expected.put(instance, value);
          require(earlier == null || earlier.equals(value), place + "contradicts an earlier row");
        }
      }
    }
    require(!expected.isEmpty(), table + ": lists none of the formulas");
    return expected;
  }

  /** Says how much of the run the table covers. */
  public static String coverage(Map<Instance, String> expected, List<Instance> instances) {
    return "Expected results were given for " + expected.size() + " of " + instances.size() + ".";
  }
}
