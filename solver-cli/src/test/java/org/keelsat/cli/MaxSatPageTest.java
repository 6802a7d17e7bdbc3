package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.keelsat.Limits;
import org.keelsat.local.MaxSatResult;
import org.keelsat.local.MaxSatSolver;
import org.keelsat.local.Wcnf;

/** Keeps docs/maxsat.md true. */
class MaxSatPageTest {
  private static final Path PAGE = Path.of("..", "docs", "maxsat.md");

  private static List<String> find(String regex) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(PAGE))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void theCommandsEndAsShown() throws IOException {
    List<String> sessions = find("(?s)```console\\R\\$ bin/keelsat (.*?)```");
    assertThat(sessions).hasSize(2);
    for (String session : sessions) {
      List<String> lines = session.lines().toList();
      Run run = Run.of((Object[]) lines.get(0).replace("examples/", "../examples/").split(" "));
      List<String> shown = lines.stream().skip(1).filter(line -> !line.equals("...")).toList();
      assertThat(run.out().lines()).containsSequence(shown);
    }
    assertThat(find("(?s)```wcnf\\R(.*?)```").get(0))
        .isEqualToNormalizingNewlines(Files.readString(Path.of("../examples/cnf/wishes.wcnf")));
  }

  @Test
  void theSnippetIsThisTest() throws IOException {
    Wcnf wishes = Wcnf.builder().addHard(-1, -2).addSoft(5, 1).addSoft(3, 2).build();
    List<Long> costs = new ArrayList<>();
    MaxSatResult result =
        MaxSatSolver.create()
            .onImprovement((cost, model) -> costs.add(cost))
            .solve(wishes, Limits.time(Duration.ofSeconds(60)));
    boolean proven = result.isOptimal(); // true
    long least = result.cost(); // 3
    boolean first = result.model().isTrue(1); // true

    assertThat(List.of(proven, least, first)).containsExactly(true, 3L, true);
    assertThat(costs).endsWith(3L);
    assertThat(Files.readString(Path.of("src/test/java/org/keelsat/cli/MaxSatPageTest.java")))
        .containsIgnoringWhitespaces(find("(?s)```java\\R(.*?)```").get(0));
  }

  @Test
  void everyAlgorithmIsListedWithItsDefaults() throws IOException {
    assertThat(find("\\| `(.*?)` \\|")).containsAll(MaxSatSolver.algorithms().keySet());
  }
}
