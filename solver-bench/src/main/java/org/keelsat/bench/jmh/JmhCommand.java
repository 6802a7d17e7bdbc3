package org.keelsat.bench.jmh;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.keelsat.bench.report.BenchException;
import org.keelsat.bench.report.Problems;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "jmh", description = "Compares strategies, and runs the microbenchmarks.")
public final class JmhCommand implements Callable<Integer> {
  private static final String WHOLE_CATALOGUE = "all";

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(
      showDefaultValue = Visibility.NEVER,
      paramLabel = "ARGUMENT",
      description = "Passed to JMH; -h lists its options.")
  List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    String[] words = arguments.toArray(String[]::new);
    try {
      CommandLineOptions given = new CommandLineOptions(words);
      if (onlyAsks(given)) {
        Main.main(words);
        return 0;
      }
      return run(completed(given));
    } catch (CommandLineOptionException | IllegalArgumentException refused) {
      throw new BenchException("jmh: " + refused.getMessage(), refused);
    }
  }

  private int run(Options options) throws IOException {
    String suffix = options.getResultFormat().get().name().toLowerCase(Locale.ROOT);
    Path scores = Path.of(options.getResult().orElse(Defaults.RESULT_FILE_PREFIX + "." + suffix));
    boolean existed = Files.exists(scores, LinkOption.NOFOLLOW_LINKS);
    PrintWriter out = spec.commandLine().getOut();
    try {
      Collection<RunResult> results = new Runner(options).run();
      StrategyReport.print(results, out);
      return Problems.conclude(List.of(), out);
    } catch (NoBenchmarksException none) {
      throw new BenchException("jmh: no benchmark matches; -l lists them", none);
    } catch (RunnerException failure) {
      return Problems.conclude(List.of(String.valueOf(failure.getMessage())), out);
    } finally {
      // JMH creates the file before it starts, and leaves it empty if it fails.
      if (!existed && Files.isRegularFile(scores) && Files.size(scores) == 0) {
        Files.delete(scores);
      }
    }
  }

  private static boolean onlyAsks(CommandLineOptions given) {
    return given.shouldHelp()
        || given.shouldList()
        || given.shouldListWithParams()
        || given.shouldListProfilers()
        || given.shouldListResultFormats();
  }

  /** Fills in the defaults, and refuses a wrong name now instead of minutes later. */
  private static Options completed(Options given) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(given)
            .resultFormat(given.getResultFormat().orElse(ResultFormatType.JSON))
            .shouldFailOnError(given.shouldFailOnError().orElse(true));
    given.getParameter("family").orElse(List.of()).forEach(Family::named);
    for (Role role : Role.values()) {
      for (String text : rejoined(given.getParameter(role.toString()).orElse(List.of()))) {
        for (String strategy : text.equals(WHOLE_CATALOGUE) ? role.catalogue() : List.of(text)) {
          role.configure(strategy);
          options.param(role.toString(), strategy);
        }
      }
    }
    return options.build();
  }

  /** JMH splits a parameter at every comma, also at those between a strategy's arguments. */
  private static List<String> rejoined(Collection<String> pieces) {
    List<String> texts = new ArrayList<>();
    long open = 0;
    for (String piece : pieces) {
      texts.add(open > 0 ? texts.remove(texts.size() - 1) + "," + piece : piece);
      open += piece.chars().filter(c -> c == '(').count();
      open -= piece.chars().filter(c -> c == ')').count();
    }
    return texts;
  }
}
