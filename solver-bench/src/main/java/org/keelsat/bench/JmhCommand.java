package org.keelsat.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.Main;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Parameters;

@Command(name = "jmh", description = "Runs the microbenchmarks.")
final class JmhCommand implements Callable<Integer> {
  @Parameters(
      showDefaultValue = Visibility.NEVER,
      paramLabel = "ARGUMENT",
      description = "Passed to JMH; -h lists its options.")
  List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Main.main(arguments.toArray(String[]::new));
    return 0;
  }
}
